## The class wall

class-title = 班级墙
class-count = { $count }个数。你们算出了多少？
class-working = 正在计算…
class-cannot-swap = 有些数会算到小于0。改用大的数减去小的数，这个魔术就不灵了。
class-numbers = 我们的数
class-steps = 步骤
class-invitation = 在下面的框里输入一个数，再按回车键。
class-how-to-type = 要加上名字和答案，请输入<b>名字: 数 = 答案</b>
class-how-to-paste = 也可以粘贴电子表格或聊天记录。点一张卡片就能修改。
class-private = 班级墙只留在这个标签页里，绝不会放进链接。
class-entries = 添加或粘贴
class-placeholder = 数，或者 数 = 答案
class-not-added = “{ $line }”没有加进去。{ $reason }要记下学生算出的答案，请输入：学生的数 = 学生的答案。
class-already = 墙上已经有了。
class-clear = 清空班级墙
class-clear-warning = 墙上所有人的数和魔术都会删除，无法恢复。
class-clear-yes = 确定清空
class-earlier = 回到上一个魔术的班级墙
class-seat = { $seat }号座位
class-hide = 隐藏答案
class-agreed = { $count }{"\u2060"}人
class-exceptions = 值得看看
class-where = 这里{ $clause }。
class-off-rule = 这些数不符合条件。
class-unanswered = 答案不是一个数。
class-gave = { $number }得到{ $answer }
class-gallery = 我们的魔术
class-collection = 我们班找到的答案
class-away = 这些变换回不了家。
class-square = 正方形
class-remove-trick = 移除{ $name }
class-plot = 方格图上我们的数
class-plot-several = 其他数字会改变颜色，所以方格图不止一张。
class-plot-spoken = 我们的数的方格图。用方向键一格一格移动。
class-plot-more = 更多方格图

## A pupil’s card

class-card-name = 姓名
class-card-number = 起始数
class-card-save = 修改卡片
class-card-remove = 移除卡片
class-corrected = 卡片已修改。
class-removed = 卡片已移除。

## What a typed line or a paste did

class-added = 添加了{ $count }名学生。
class-answered = { $count }名学生有了新答案。
class-added-tricks = 添加了{ $count }个魔术。
class-added-nothing = 没有添加任何内容。
class-repeated = 有{ $count }个已经在墙上了。
class-undo = 撤销
class-pair = { $number }和{ $other }是两名学生的数，还是一个数和它的答案？
class-pair-one = 数和答案
class-twin = { $number }已经在墙上了。是同一名学生吗？
class-twin-one = 同一名学生
class-from-table = 已读取{ $columns }。
class-numbers-from = { $column }中的数
class-names-from = { $column }中的名字
class-answers-from = { $column }中的答案
class-column-headed = “{ $heading }”
class-column-numbered = 第{ $position }列
class-no-column = 好像没有哪一列是大家想的数。
class-change = 更改列
class-column-name = 名字
class-column-number = 想的数
class-column-got = 算出的答案
class-left-out = 略过了{ $count }条
class-no-number = 这里没找到{ $digits }位数。
class-title-or-total = 这像是标题或合计。
class-too-many = 班级墙最多能放{ $most }个。
class-cut = 粘贴的内容太长：最多读取{ $lines }行、{ $characters }个字符。
class-unsaved = 这个浏览器无法保存班级墙，刷新后就会丢失。
class-how-to-mark = 要批改学生自己的魔术，请粘贴链接，或输入<b>名字: { $name }, { $name } = 答案</b>
class-hide-names = 隐藏名字
class-download = 下载
class-download-note = 这个文件可以用电子表格打开。即使这里隐藏了名字，文件里也有所有人的名字。如果打开后都挤在一列，请选用分号的那个。
class-download-commas = { $what }（CSV）
class-download-semicolons = { $what }（用分号的CSV）
class-more-below = 下面还有
class-below-zero = 会算到小于0。
class-too-long = 会算得太长。
class-said = 从{ $number }算出了{ $answer }
class-plot-framed = 我们的数带有边框。
class-claims = 说是{ $answer }
class-gives = 它得到{ $answer }
class-also-gives = 其他的数得到{ $answer }
class-gives-multiple = 它得到{ $multiple }的倍数
class-no-one-answer = 没有找到能得到同一个答案的简单条件。
class-right = 正确
class-right-for = 用{ $number }这样的数时正确
class-wrong = 不正确
class-unchecked = 太大了，无法检查
class-same-as = 和{ $names }的魔术相同
class-same-count = 还有{ $count }人是这个魔术
class-padded = { $short }按{ $number }算。
class-padded-more = 其他位数不够的数前面也补了0。
class-some-left-out = 有内容没有用上。
class-redo = 重做
class-undone = 已撤销。
class-redone = 已重做。
class-two-pupils = 两名学生
class-column-unused = 不使用
class-partly-used = 这一行有卡片，但卡片上没有{ $numbers }。
class-unused-column = 这一列没有用上。
class-unplaced = 这面墙来自旧版本，有些修改找不到对应的卡片。没有人丢失，但请检查你删除或修改过的卡片。
