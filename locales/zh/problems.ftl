## Limits

limit-digits = 位数必须在2到{ $most }之间。
limit-base = 进制必须在2到{ $most }之间。
limit-trip-moves = 一趟旅行最多做{ $most }个变换。
limit-trip-kinds = 一趟旅行最多用{ $most }种不同的变换。
limit-trip-still = 每个变换都必须改变数字的顺序。
limit-parts = 一个魔术可以有1到{ $most }个部分。
limit-coefficient = 某个变换的倍数超过了上限 ±{ $most }。
limit-terms = 某一步超过了{ $most }种不同变换的上限。
limit-text = 文字超过了{ $most }个字符的上限。
limit-depth = 括号或名称的嵌套超过了{ $most }层的上限。
limit-cells = 表格超过了{ $most }个分区的上限。
limit-answers = 表格超过了{ $most }个不同答案的上限。
limit-reading = 展开这个式子超过了{ $most }次乘法的计算上限。
limit-product = 展开这些步骤超过了{ $most }次乘法的计算上限。
limit-counting = 统计分区超过了计算上限：第1步牵连的数字太多。试试少几位，或用小一些的进制。
limit-finishing = 这些变换能组合出的变换超过{ $most }种，多得没法查找。

## A number that cannot be read

number-empty = 还没有数字。
number-not-a-digit = “{ $found }”不是数字。
number-not-in-base = “{ $found }”不是{ $base }进制的数字。
number-too-long = 位数太多了：它有{ $found }位，这里最多{ $most }位。

## A relation that cannot be read

notation-empty = 还没有内容。试试 (1 + τ)(1 − τ)。
notation-character = 字符“{ $found }”在这里没有意义。
notation-command = 这里不认识 LaTeX 命令 \{ $name }。
notation-name = 不认识名称 { $name }。请在逗号后面定义它。
notation-unclosed = 这个括号缺少右括号。
notation-unopened = 这个括号缺少左括号。
notation-missing-term = 这里少了一项。
notation-unexpected = 这个不能接在前面的内容之后。
notation-not-whole = 系数必须是整数。
notation-bad-power = 指数必须是不超过18位的整数。
notation-loose-number = 这个数可能是指数，也可能是倍数。请在它前面加 ^ 或 *。
notation-position-zero = 位置从1开始，不是从0开始。
notation-position-beyond = 位置{ $position }超出了{ $digits }位数的范围。
notation-position-repeated = 位置{ $position }出现了两次。
notation-needs-separators = 超过九位时，位置之间要用空格或逗号隔开。
notation-ambiguous-digit = ({ $digit }) 有歧义：可能是系数，也可能是不动点。请去掉括号，或者不写它。
notation-not-a-rearrangement = { $word } 不是 { $letters } 的重新排列。
notation-needs-digits = { $what } 需要{ $needed }位，而这里是{ $digits }位。
notation-not-a-generator = N<…> 里只能放单个的置换，每个可以带负号，也可以不带。
notation-not-a-character = 这些正负号不构成特征标：它们让某个置换既是 + 又是 −。
notation-no-inverse = 只有置换才有逆，和或倍数没有。
notation-circular = 名称 { $name } 用自己定义了自己。
notation-redefined = 名称 { $name } 定义了两次。
notation-not-zero = 关系式只能以“= 0”结尾。请把各项都移到左边。
notation-bad-call = 传给 { $name } 的置换，写法在这里无法识别。
notation-number-itself = 这是原来的数，应写作 { $word }。
notation-number-rearranged = 这是移动数字后的数，应写作 { $word }。
notation-missing-definition = 逗号后面应是定义，比如 t = (1 2)。

## A link. $cause is a whole sentence.

link-problem = 链接里的“{ $pair }”不能用。{ $cause }
link-one-of = 它必须是其中之一：{ $values }。

## A list of tricks, in a file or in the browser's storage

shelf-damaged = 它在第{ $line }行附近损坏了，或者不是魔术列表。
shelf-unknown-format = 无法识别它的格式。
shelf-newer = 它是用更新版本的数字魔术保存的（格式{ $format }）。
store-blocked = 这里不允许存储。{ store-until-closed }
store-full = 存储空间满了。{ store-until-closed }
store-unreadable = 保存的列表打不开。{ $cause }我们没有动它。{ store-until-closed }
store-until-closed = 关闭页面后，新的魔术和进度就会丢失，想保留请导出。

## Why there is no answer to predict

hindrance-unfinished = 这个魔术还没完成。
hindrance-not-a-trick = 这些步骤还不是魔术：想的数不同，答案也不同。
hindrance-no-number = 没找到能成功的数。它们不是算到小于0，就是位数太多，或者得0。
notation-bad-sum = 求和需要上下限，如 {"\\sum_{i=0}^{n-1} \\rho^i"}，或者一个群，如 {"\\sum_{h \\in D_3} h"}。
