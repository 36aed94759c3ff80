## A number that a step on paper refers to, in each role that it can have in the step

step-object =
    { $kind ->
        [start] 你的起始数
        [last] 上一步的得数
        [earlier] 那个得数
        [zero] 0
       *[new] 新的数
    }
step-from = 用{ step-object }
step-to = 给{ step-object }
step-of = { step-object }中

## Steps on paper. $number, $added, $taken, $one and $other are each a step-object.
## $from, $to and $of are a step-from, a step-to and a step-of.

step-reverse = 把{ $number }倒序写出来。
step-first-to-end = 把{ $of }的首位移到最后面。
step-last-to-front =
    { $digits ->
        [1] 把{ $of }的末位移到最前面。
        [2] 把{ $of }的后两位移到最前面。
       *[other] 把{ $of }的后{ $digits }位移到最前面。
    }
step-swap = 交换{ $of }的{ $pair }。
step-swap-twice = 交换{ $of }的{ $pair }，再交换{ $other }。
step-order = 把{ $of }的数字按这个顺序写出来：{ $order }。
step-double = 把{ $number }乘2。
step-multiply = 把{ $number }乘{ $by }。
step-subtract = { $from }减去{ $taken }。
step-add-to = { $to }加上{ $added }。
step-copy = 写下{ $number }。
step-go-back = 回到第{ $step }步的得数。
step-zero-rule = 前面的0要保留，让每个得数都是{ $digits }位。
step-unlisted = 只列出了前{ $most }步。
step-box = 把得数写进一个方框。
step-box-minus = 把得数写进一个方框，前面写上减号。
step-box-marked = 把得数写进一个方框，前面写上“{ $mark }”。
step-boxes = 把方框里的数加起来。
step-boxes-signed = 把方框里的数加起来，带减号的要减去。
step-boxes-multiply = 方框前面有数的，要乘上这个数。
step-then = { $rest }{ $next }
step-difference = 比一比{ $one }和{ $other }，用大的数减去小的数。
step-note-too-long = 得数超过{ $digits }位，魔术只能到这里。
step-note-zero = 前面的0要保留：<b>{ $kept }</b>。

## Two digits, as the object of "swap"

pair-first = 前两位
pair-last = 后两位
pair-ends = 首位和末位
pair-middle = 中间两位
pair-other = { $one }和{ $other }

## Sums such as ab + ba, which always give a multiple. $multiple and $times are the same number.

pattern-digit-sum = 总是<b>{ $multiple }</b>的倍数：它是各位数字之和的{ $times }倍。
pattern-difference = 总是<b>{ $multiple }</b>的倍数：它是{ $from }减{ $taken }所得差的{ $times }倍。
pattern-letters = 总是<b>{ $multiple }</b>的倍数：设各位数字为 <m>{ $letters }</m>，它就是 <m>{ $formula }</m>。
pattern-factors = 另外，{ $product }。
pattern-none = 这些总和除了1没有别的公因数。
pattern-multiple = { $multiple }的倍数
subtract-by-adding = 用同加法做减法
magic-invent = 发明一个魔术
magic-open = 打开信封
