## "I got something else"

slip-started = 我想的数
slip-got = 我的答案
slip-invitation = 输入这两个数，我们一起找找原因。
slip-rule-broken = { $number }不符合条件。
slip-rule = 换个数再试一次。{ $rule }
slip-right = 没有错，你算得对。
slip-one = 可能是这样的。
slip-several = 下面几种情况都有可能。
slip-unknown = 我们看不出是哪一步错了。
slip-working = { $number }得到<b>{ $answer }</b>。一步一步和你的比一比：
step-below-zero = { $number }在第{ $step }步的得数小于0。
step-too-long = { $number }在第{ $step }步的得数位数太多。
slip-look = 看这里
slip-parting-move = 在第{ $step }步，{ $number }应该变成<b>{ $right }</b>。你可能写成了<b>{ $had }</b>。
slip-parting-sum = 第{ $step }步应该得<b>{ $right }</b>。你可能写成了<b>{ $had }</b>。
slip-parting-box = 少了方框<b>{ $value }</b>，第{ $step }步就得<b>{ $had }</b>。
slip-parting-below-zero = 第{ $step }步的得数小于0。你可能写成了<b>{ $had }</b>。
slip-then = 接着在第{ $step }步，你可能写成了<b>{ $had }</b>。
slip-stopped-at = 这正好是第{ $step }步的得数。

## Slips. The class wall shows these sentences too, so they do not say "you".

slip-zero = 漏掉了前面的0。
slip-minus = 保留了负号。
slip-swapped = 用较大的数减了较小的数。
slip-backwards = 被减数和减数写反了。
slip-wrapped = 用较小的数减了较大的数。
slip-wrong-way = 数字旋转的方向反了。
slip-turned = 把倒序做成了旋转。
slip-borrow = 借位后忘了减1。
slip-no-borrow = 做减法时没有借位。
slip-carry = 忘了进位。
slip-starting = 变换的是起始数，而不是上一步的得数。
slip-skipped = 漏做了一次变换。
slip-left-out = 漏加了一个方框。
slip-unboxed = 不在方框里的数也被加了进去。
slip-stopped = 还没算完就停下了。
slip-other = 有一步算得不一样。
slip-both = { $first }{ $second }
slip-or = { $first }或者：{ $second }

## How to put a slip right

slip-zero-advice = 很多人都会这样。0也是数字，要和其他数字一起移动。
slip-fair-advice = 这样理解也有道理，不算错。只是这个魔术的做法不一样。
slip-order-advice = 这里很容易弄混。看看哪个数应该写在上面。
slip-wrong-way-advice = 这里很容易弄混。看看要移动哪个数字，移到哪里。
slip-turned-advice = 倒序就是把整个数从后往前写。
slip-borrow-advice = 谁都有这种时候。借位以后，前一位要少1。
slip-no-borrow-advice = 上面的数字不够减时，要从前一位借1。
slip-carry-advice = 谁都有这种时候。进上来的数要加到前一位上。
slip-starting-advice = 这里很容易弄混。看看这一步要从哪个数开始。
slip-skipped-advice = 这里很容易弄混。每做完一次变换就打个勾。
slip-boxes-advice = 这里很容易弄混。每个方框都要加，而且只加方框里的数。
slip-stopped-advice = 到这里都对！后面还有步骤。
slip-compare = 把这一步和你的比一比。
