### Simplified Chinese. A language model made this translation, and no native speaker has reviewed it.
###
### digit 数字 · number 数 · three-digit number 三位数 · column, place 数位 · column sum 竖式
### ones, tens, hundreds, thousands 个位、十位、百位、千位 · first digit 首位 · last digit 末位
### carry 进位 · borrow 借位 · turn 旋转 · mirror line 对称轴 · reverse 倒序 · swap 交换
### trick 魔术 · move 变换 · step 步 · result 结果 · answer 答案 · rule 条件 · cell 分区
### cancel 抵消 · wrap around 绕回 · base 进制 · coin 金币 · envelope 信封 · plot 方格图 · slip 小错误
### round trip 往返旅行 · trip 旅行 · home 家 · ring 圆圈 · flip 翻面 · undo a move 还原 · box 方框 · calculation 算式
### subtraction 减法 · starting number 起始数 · total 总和 · collection 收藏册 · pattern 规律 · challenge 挑战
### gold 金币 · card 卡片 · works 能成功 · the answer of one step 得数 · spectator friendly 对观众友好
###
### Pupils count places from the right, so a numbered place says 左起 (from the left).

## Around every screen

app-name = 数字魔术
app-main = 数字魔术
nav-build = 创作
nav-perform = 表演
nav-discover = 探索
nav-share = 分享
nav-symbols = 符号
nav-language = 语言
language-by-model = 译文由语言模型完成，未经母语者审校。

## Buttons and pieces that several screens use

button-close = 关闭
button-back = 上一步
button-next = 下一步
button-new-number = 换个数
button-why = 为什么？
button-amaze = 变给朋友看
button-minus = 负号
copy-done = 已复制。
copy-blocked = 这里不能自动复制。文字已选中：请按 Ctrl+C，或长按后选“复制”。
dots = 第{ $step }步，共{ $steps }步
envelope-sealed = 封好的信封
qr-code = 链接的二维码
figure-spoken =
    { $corners ->
        [3] 标有数字{ $digits }的三角形
        [4] 标有数字{ $digits }的正方形
       *[other] 标有数字{ $digits }的图形
    }

## Titles of dialogs

dialog-why = 为什么会这样？
dialog-slip = 我的答案不一样
dialog-worksheet = 学习单

## Lists and figures

list-comma = { $rest }、{ $next }
list-and = { $rest }和{ $last }
figures-thousands-separator = ,
figures-percent = { $percent }%
figures-under-one-percent = 不到1%
figures-over-99-percent = 超过99%
figures-in-base = { $number }（{ $base }进制）
column-ones = 个位
column-tens = 十位
column-hundreds = 百位
column-thousands = 千位

## As the digits grow. A family is one trick, done on any number of digits.

growth-answers = 成功的答案

## The class wall

class-reveal = 显示答案

## Discover's tabs. Five of them share one line of a phone.

discover-tab-mine = 我的魔术
discover-shape =
    { $shape ->
        [triangle] 三角形
        [rows] 正方形（两行）
       *[edge] 正方形（一圈）
    }
discover-working = 正在计算

## The banner over Build, during a challenge

discover-again = 再试一次

## A trick's card. Its lines are numbered like the steps in Build, and have no full stop.

discover-open = 打开
discover-gives = 得到<b>{ $answer }</b>
discover-paper-steps = 笔算{ $steps }步

## Links

share-reach-computer = 这份应用的链接只能在这台设备上打开。想分享的话，请向安装它的人要它在网上或 Wi-Fi 里的地址。
share-reach-network = 这份应用的链接只能在同一网络里打开，比如同一个 Wi-Fi。
share-reach-file = 这份应用是一个文件，别人打不开它的链接。请把从 # 开始的部分接在网上版本的网址后面。

## Files

share-as-text = 这个页面在框架里，可能无法下载。可以复制下面同样的文字：
share-copy-text = 复制文字
share-too-long = 这个页面在框架里，可能无法下载，文件又太长，没法复制。请使用完整版。

## The picker, on which a trick is built by tapping tiles

build-digits = { $digits }位数

## The steps. Each is a box with a sum in it.

build-my-number = 我的数
build-one-more = 多一张
build-below-swap = 大减小

## Hints. $tile is the name of a move.

build-hint = 提示

## Buttons under the verdict

build-undo = 撤销
build-start-again = 重新开始

## The table

table-cell = 分区

## More digits, bases and moves

more-digits = 位数
more-base = 进制

## The dialog

worksheet-print = 打印
