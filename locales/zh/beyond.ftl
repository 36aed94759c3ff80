## As the digits grow. A family is one trick, done on any number of digits.

growth-intro = 数变长以后，魔术会怎样？顺着每一列找找规律。借位、进位情况相同的数组成一个分区。
growth-family = 魔术系列
growth-reversal = 倒序
growth-rotation = 末位移到最前
growth-adding = 先加后减
growth-own = 你自己的系列
growth-reversal-about = 用你的数减去它的倒序数，再把结果和结果的倒序数相加。
growth-rotation-about = 把末位移到最前面，用原来的数减去它。再对结果反复做同一个变换，直到回家，把得到的数都加起来。
growth-adding-about = 把你的数和它的倒序数相加，再用结果减去结果的倒序数。
growth-own-about = 这是你自己的系列。位数每变一次，步骤都会重新算。
growth-type = 你自己的系列，用 ρ、σ、τ 和 N<…> 来写
growth-count = 统计
growth-table = 每种位数占一行
growth-digits = 位数
growth-cells = 分区
growth-share = 成功的数
growth-divisor = 公因数
growth-percent = { $percent }.{ $decimals }%
growth-counts = 分区和答案
growth-open = 在“{ nav-build }”中打开{ $digits }位数
growth-counting = 正在统计…
growth-limit = 太多，数不过来
growth-not-a-trick = 不是魔术
growth-no-member = 这些步骤不适合这个位数。
growth-legend = 借位、进位情况相同的数组成一个分区。公因数指所有成功答案的最大公因数。点一个位数，就能在“{ nav-build }”中打开。
growth-wraps = 有些行改用大的数减去小的数，魔术就不灵了。这些行仍按原来的顺序相减。
growth-csv = 存为 CSV
growth-csv-semicolons = 存为分号分隔的 CSV
growth-chart = 表格的统计图：{ $subject }
growth-marked = { $digits }位数
growth-counts-about = 在相同数位上借位、进位的数组成一个分区。它们的答案都相同。
growth-share-about = 如果一个数算的时候不会小于0、不会变得太长，答案也不是0，它就能成功。
growth-divisor-about = 公因数指所有成功答案的最大公因数。

## Patterns in that table

growth-patterns = 你发现了吗？
growth-pattern =
    { $rows ->
        [even] 在统计过的{ $count }个偶数位的行中，{ growth-law }。
        [odd] 在统计过的{ $count }个奇数位的行中，{ growth-law }。
       *[all] 在统计过的{ $count }行中，{ growth-law }。
    }
growth-law =
    { $law ->
        [fibonacci] { growth-figure }都是<b>斐波那契数</b>
        [fibonacci-less-one] { growth-figure }都<b>比某个斐波那契数少1</b>
        [power-less-one] { growth-figure }都<b>比2的某次方少1</b>
        [digits-less-one] { growth-figure }都<b>比位数少1</b>
        [run] { growth-figure }都是<b>{ $value }</b>，位数和你的数一样
        [repunit] 每个成功的答案都是<b>全1数{ $value }</b>的倍数，这个全1数的位数和你的数一样
        [multiple] 每个成功的答案都是<b>{ $value }的倍数</b>
       *[constant] { growth-figure }都是<b>{ $value }</b>
    }
growth-figure =
    { $figure ->
        [cells] 分区的个数
        [answers] 答案的个数
       *[divisor] 公因数
    }
growth-fibonacci = 斐波那契数是1、2、3、5、8、13、21……把最后两个加起来，就得到下一个。
growth-not-proved = 这只是在表里验证过，还没有证明。你能看出为什么吗？

## Again and again

repeat-intro = 对一个数反复做同一件事，最后会到哪里？
step-kept-as = { $sum }，记作{ $kept }
repeat-choose = 重复什么
repeat-first-box = 我的魔术的开头
repeat-reversal = 倒序再相减
repeat-kaprekar = 卡普雷卡尔运算
repeat-sort = 把数字从大到小写成一个数。
repeat-subtract-reverse = 把它倒序写出来，再减去这个倒序数。
repeat-do-first-box = 做你的魔术，做到第一个结果为止。总是用大的数减去小的数。
repeat-again = 把结果保持为{ $digits }位，再用它从头算。
repeat-number = 你的数
repeat-following = 正在追踪这些数…
repeat-comes-back =
    { $count ->
        [1] <b>{ $number }</b>算完还是它自己，所以永远停在这里。
       *[other] <b>{ $number }</b>又回来了！这{ $count }个数会永远循环下去。
    }
repeat-long-path = 算了{ $most }次还没有数重复出现，我们就停下了。试试少几位吧。
repeat-too-many = 这么多位的数有{ $numbers }个，我们最多能追踪{ $most }个。想看所有终点，请选不超过{ $digits }位的数。
repeat-endings =
    { $count ->
        [1] 所有数的终点都一样
       *[other] 一共有{ $count }个终点
    }
repeat-reached-by = { $count }个数到达这里（{ $share }）
repeat-yours = 你的数到达这里。
repeat-more = 显示更多（还有{ $hidden }个）
repeat-fewer = 收起
repeat-map = 每一格是一个数，字母表示它的终点。点一格看看。横向：{ $across }。纵向：{ $up }。
repeat-map-spoken = { $number }到达终点 { $ending }。用方向键选别的数。
