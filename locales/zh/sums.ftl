## Change the sums: the shape and its tiles

build-picker = 改算式
build-to-trip = 变换图形
build-digits-in-base = { $digits }位数，{ $base }进制
build-number = 我的数
build-number-padded = 前面补上0，就是{ $number }。
build-number-new = 你的数现在是{ $number }。
build-use-digits = 改用{ $digits }位数
build-tiles = 变换
build-tile = { $name }，{ $number }

## The sums come in pairs: the first uses the starting number, and the second uses the first one's answer.

build-trick = 你的魔术
build-step = 第{ $step }步
build-steps = 第{ $first }至{ $last }步
build-sum =
    { $sum ->
        [first] 第一个算式
       *[second] 第二个算式
    }
build-sum-of-pair = 第{ $pair }组，{ build-sum }
build-use-starting = 用你的起始数
build-use-starting-again = 再用你的起始数
build-use = 现在用{ $number }
build-use-answer = 现在用这个得数
build-use-box = 把这个得数写进方框
build-use-unchanged = 保留这个得数
build-empty = 点这里填写这个算式。
build-empty-active = 点变换，把它放到这里。
build-more-terms = 还有{ $terms }项
build-change-sign = 变号
build-one-fewer = 少一张
build-remove = 拿走
build-below-zero = 得数小于0。
build-too-long = 得数超过{ $digits }位。
build-swapped = 小于0，所以用大的数减去小的数：{ $number }。
build-output = <m>N</m> 的输出是{ $number }。
build-use-number = 试试{ $number }
build-add-up = 加起来

## The verdict

build-multiplying = 展开
build-cancels = 你的数字全都抵消了。所以答案只来自借位或进位：
build-digits-cancel = 这些数配不成对，但它们的数字抵消了：
build-left-over = 不借位也不进位时，你的各步是这样。如果是魔术，它们会全部抵消：
build-products = 一共{ $products }个数，还剩{ $left }个。

## Hints. $tile is the name of a move.

build-hint-to-go = 提示：还差{ $tiles }张
build-hint-put-in = 点<b>{ $tile }</b>，把它放进算式。
build-hint-take-out = 点<b>{ $tile }</b>，把它从算式里拿掉。
build-hint-alter = 点<b>{ $tile }</b>，在算式里改一改它。

## The tools

build-more = 更多
build-redo = 重做
build-add-sums = 再加两个算式
build-remove-sums = 删除这两个算式
build-finish = 帮我完成
build-type-it = 输入式子

## The headline

headline-name = 一句话说清这个魔术
headline-always = { $ask }答案总是<b>{ $answer }</b>。
headline-pick = 选一个数 { $letters }，其中 { $condition }。答案总是<b>{ $answer }</b>。
headline-cancel = 数字抵消了。
headline-no-number = 数字抵消了，但没有一个数能成功。
headline-none-works = 每个数算下来，不是小于0，就是位数太多或得0。
headline-unfinished = 还没完成。
headline-aim = 在每个算式里放入变换。在魔术里，许多不同的数最后都得到同一个答案。
headline-no-trick = 还不是魔术。
headline-witness = { $one }得到{ $first }，可是从{ $other }开始却得到{ $second }。
headline-totals-differ = 不同的数得到不同的答案。
headline-before-last-step = 在最后一步之前：{ $pattern }
headline-left-over-remark = 不算进位，数字还剩下 { $rest }。{ $example }
headline-left-over-by = 对{ $number }来说，就是 { $sum }。
headline-keep = 保存
headline-perform = 去表演

## Type it

typing-label = 关系式
typing-example = 输入一个关系式，例如 { $one } 或 { $other }。也可以用 LaTeX。
typing-reading = 正在读取
typing-read-as = 读作：
typing-use = 使用这个关系式
typing-unfinished = 最后一个括号是 g，其余是 f。等于0的就是空算式。
typing-order = 这里 * 右边的因子先作用。GAP 和 Sage 的乘法顺序正好相反。
typing-use-order = 改用它们的顺序
typing-last-stays = 现在显示的仍是上一个能读懂的关系式。
typing-other-length = 按{ $digits }位数来读
typing-define = 当 { $definition } 时它等于零。就用这个
typing-clear-denominators = 去分母
typing-use-letters = 用字母写

## More digits, bases and moves

more-family = 倒序、旋转这类魔术，几位数都能用。其他魔术会被清空，点“{ build-undo }”可以找回来。
more-own-tile = 自己做一个变换
more-tile-how = 点两个数字就能交换它们，换几次都行。
more-tile-effect = “{ $name }”把{ $from }变成{ $to }。
more-tile-use = 放进算式

## Ways to finish it. $sum says which sum of a pair is meant.

finish-find = 找出{ build-sum }
finish-nothing-yet = 先在第一个算式里放一两个变换，再回来，这里会帮你找出其余部分。
finish-searching = 正在寻找
finish-no-part = 再加两个算式可以抵消，但没有哪个数能成功。改一个加减号再试试。
finish-none-works = { build-sum }可以抵消，但那样每个数算下来，不是小于0，就是位数太多或得0。
finish-cannot = 什么都抵消不了{ build-sum }。它做的事可以还原，所以数字的信息总不会丢。
finish-left-over = 不管{ build-sum }怎么填，都抵消不了其他算式剩下的部分。
finish-change = 稍微改一改{ build-sum }
