## Moves, as a tile names them. A tile has room for two short lines.

move-keep = 不变
move-reverse = 倒序
move-last-to-front = 末位移最前
move-first-to-end = 首位移最后
move-several-to-front = 后{ $count }位移最前
move-swap-first = 换前两位
move-swap-last = 换后两位
move-swap-ends = 换首尾
move-swap-middle = 换中间
move-swap = 换左起第{ $one }、{ $other }位
move-swap-pairs = 两两交换
move-swap-halves = 换前后半
move-reverse-but-first = 除首位外倒序
move-reverse-but-last = 除末位外倒序
move-reverse-runs = 前{ $first }位、后{ $last }位各倒序
move-turn-right = 向右转
move-turn-left = 向左转
move-mix = 重排为{ $order }
name-repeated = { $name }{ $times }次
name-unnamed = { $digits }位数魔术

## Symbols, as a screen reader says them

spoken-rho = 柔
spoken-sigma = 西格玛
spoken-tau = 陶
spoken-mu = 缪
spoken-squared = 的平方
spoken-plus =
    { $times ->
        [1] 加{ $name }
       *[other] 加{ $times }倍的{ $name }
    }
spoken-minus =
    { $times ->
        [1] 减{ $name }
       *[other] 减{ $times }倍的{ $name }
    }
spoken-part = 先做：{ $first }。再做：{ $second }。

## A digit by its place. The first digit is the leftmost one. $position counts from the left.

digit-label =
    { $place ->
        [first] 首位
        [second] 左起第二位
        [third] 左起第三位
        [fourth] 左起第四位
        [middle] 中间一位
        [last] 末位
       *[later] 左起第{ $position }位
    }
digit-subject = { digit-label }数字
digit-object = { digit-label }
digit-against = { digit-subject }
digit-spot =
    { $place ->
        [first] 最前面
        [middle] 中间
       *[last] 最后面
    }

## What a magician asks for. $clause is one of the clauses below, or a list of them.

ask-any =
    { $digits ->
        [2] 随便想一个两位数。
        [3] 随便想一个三位数。
        [4] 随便想一个四位数。
       *[other] 随便想一个{ $digits }位数。
    }
ask-where =
    { $digits ->
        [2] 想一个两位数，要求{ $clause }。
        [3] 想一个三位数，要求{ $clause }。
        [4] 想一个四位数，要求{ $clause }。
       *[other] 想一个{ $digits }位数，要求{ $clause }。
    }
ask-falling =
    { $digits ->
        [2] 想两个不同的数字，从大到小写成一个数。
        [3] 想三个不同的数字，从大到小写成一个数。
       *[other] 想{ $digits }个不同的数字，从大到小写成一个数。
    }
ask-rising =
    { $digits ->
        [2] 想两个不同的数字，从小到大写成一个数。
       *[other] 想{ $digits }个不同的数字，从小到大写成一个数。
    }
ask-ordered-three = 想三个不同的数字，最大的写在{ $biggest }，最小的写在{ $smallest }。
ask-tricky = 只有一部分{ $digits }位数能成功，就从我这里选一个吧。
ask-example = 比如<b>{ $number }</b>。
ask-examples = 比如<b>{ $one }</b>或<b>{ $other }</b>。
ask-pick = 帮我选一个
ask-picked = 就用<b>{ $number }</b>。
ask-gives = { $number }得到<b>{ $total }</b>
ask-misfit = { $number }不符合这个条件，得到{ $total }。
ask-misfit-below = { $number }不符合这个条件：有一道减法不够减。
ask-misfit-long = { $number }不符合这个条件：有一个得数的位数太多。
ask-misfit-lucky = { $number }不符合这个条件，不过也能成功。
ask-use = 用{ $number }
ask-other-answer = 把答案改为{ $answer }
ask-hard = 这个魔术的条件很难照着做。
ask-easier = 试试最接近的简单魔术。
ask-in-letters = 各位数字 <m>{ $letters }</m> 要满足的条件是 <m>{ $condition }</m>。
ask-in-base = { $request }用{ $base }进制计算。

## Clauses. Each always follows a word such as "where", "when" or "if".

clause-and = { $rest }，并且{ $next }
clause-not-all-same = 各位数字不全相同
clause-differ = { $left }和{ $right }不同
clause-falling = 各位数字从左到右越来越小
clause-rising = 各位数字从左到右越来越大
clause-ordered-three = 各位数字都不同，最大的在{ $biggest }，最小的在{ $smallest }
clause-ordered = 各位数字都不同，从大到小依次是：{ $order }
clause-tricky = 各位数字符合一个不容易说清的条件
# 和 joins only nouns, so comparisons are quoted: several of them may stand in a list.
clause-compare =
    { $order ->
        [less] { $left }小于{ $right }
        [at-most] { $left }不大于{ $right }
        [equal] { $left }等于{ $right }
        [at-least] { $left }不小于{ $right }
       *[greater] { $left }大于{ $right }
    }
clause-bound =
    { $order ->
        [less] { $left }小于{ $bound }
        [at-most] { $left }不大于{ $bound }
        [equal] { $left }等于{ $bound }
        [at-least] { $left }不小于{ $bound }
       *[greater] { $left }大于{ $bound }
    }
clause-letters = 各位数字 <m>{ $letters }</m> 满足 <m>{ $condition }</m>
condition-any = 数字不限
sum-minus = { $sum }减{ $next }

## A number in a worksheet's proof

mention-object =
    { $kind ->
        [chosen] 你的起始数
        [result] 你的结果
       *[results] 结果{ $which }
    }
