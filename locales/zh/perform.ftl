## The bars around the show

perform-show = 表演
perform-leave = 退出
perform-class = 班级墙
perform-friend = 变给朋友看
perform-full-screen = 全屏
perform-more = 更多
perform-by-column = 一位一位算

## Before there is a show


## Asking for a number

perform-number = 想好的数
perform-prediction = 我的预言
perform-choose = 预言别的答案
perform-choices = 你要请观众想什么样的数？
perform-peek = 偷看答案
perform-more-answers = 还有其他答案。请在“{ nav-build }”里选一个。
perform-breaks-rule = { $number }不符合条件。
perform-rule = 我们的条件是：{ $clause }。
perform-see = 继续看看会怎样，或者换个数。

## The steps

perform-boxes = 已有的方框
perform-borrow =
    { $from ->
        [tens] { $figure }不够减，从十位借1。
        [hundreds] { $figure }不够减，从百位借1。
        [thousands] { $figure }不够减，从千位借1。
        [further] { $figure }不够减。前一位是0，要再往左借。
       *[next] { $figure }不够减，从前一位借1。
    }
perform-add-both = { $figure }不够减。给它加10，再给减数的前一位加1。
perform-write = 写{ $digit }。
perform-carry = 写{ $digit }，进{ $carry }。
step-note-below-zero = 得数小于0，魔术只能到这里。

## The end

perform-must-fit = 只有每个得数都不超过{ $digits }位，这个魔术才成立。
perform-nothing-left = 第{ $step }步得0，什么也没剩下。
perform-another-answer = 这样的数在别的数位上借位、进位，所以有自己的答案。
perform-started = 我们从{ $number }开始
perform-got = 我们算出了{ $answer }。信封里是什么呢？
perform-right = 信封早就知道了！
perform-recap = 全部步骤
perform-failed = { $number }得到{ $answer }，和我的预言不一样。
perform-readings = 保留负号得到{ $signed }，用大的数减去小的数得到{ $swapped }。
perform-swap = 用大的数减去小的数
perform-no-swap = 在这个魔术里，对有些数来说，改用大的数减去小的数，数字就不能抵消了。
