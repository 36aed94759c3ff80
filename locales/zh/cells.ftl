## Try any number. $sum is such as 258 − 852.

try-name = 随便试一个数
try-waiting = 每一格是一个数。魔术做好后，就能看到每个数得到什么。
try-gives = { $number }得到<b>{ $total }</b>。
try-sum-below-zero = { $sum }的得数小于0。
try-below-zero = 用{ $number }算，有一个算式的得数小于0。
try-sum-too-long = { $sum }的得数超过{ $digits }位。
try-too-long = 用{ $number }算，有一个算式的得数位数太多。
try-zero = 用{ $number }算，最后得0。

## The key to the plot, which is the table in words

key-name = 答案
key-examples = 其中的一些数
key-framed = { $clause }的数
key-same-total = 总和与{ $number }的相同
key-other-totals = 其他总和，或没有总和
key-failing = 这些数不行
key-count = { $count }个数
key-carries = 借位、进位留下：

## The paper's table

table-rows = 分区表
table-what-cells = 借位、进位情况相同的数组成一个分区。
table-cells = 分区
table-condition = 数字 { $letters } 满足
table-answer = 答案
table-vector = 进位向量
table-carries = 进位 c
table-count = 个数
table-works = 成功吗
table-cell-named = 分区 { $name }
table-answer-named = 答案{ $answer }
table-yes = ✓ 成功
table-not-yet = 还不行
table-below-zero = 小于0
table-too-long = 位数太多
table-gives-zero = 得0
table-counting = 正在试每一个数
table-cover = { $cells }个分区包含了全部{ $all }个数。
table-working =
    { $answers ->
        [0] 没有可以表演的答案。
        [1] 有1个答案可以表演，共有{ $numbers }个数能得到它。
       *[other] 有{ $answers }个不同的答案可以表演，共有{ $numbers }个数能得到它们。
    }
table-answers-instead = { $cause }所以改为列出答案。
table-rest-works = 方格图和单个数的步骤仍然可以用。
table-with-adding = 每个答案都算上了最后一步：加上{ $number }。
table-with-taking = 每个答案都算上了最后一步：减去{ $number }。
table-only-working = 只看成功的
table-by-answer = 按答案分
table-cannot-swap = 这里不能改用大的数减去小的数：把一个减法反过来，数字就不能抵消了。所以改用绕回。

## The plot. $across, $up and $place are each a digit-label.

plot-axes-only = 横向：{ $across }。纵向：{ $up }。
plot-spoken = 每一格是一个数。{ $axes }用方向键选一个数。
plot-names = 格子里的数表示什么
plot-more = 更多查看方式
plot-slices-by = { $place }每取一个值，就有一张切片
plot-slice = { $place }：{ $digit }
plot-across = 横向
plot-up = 纵向
plot-deep = 切片
plot-decrease = 减小{ $place }
plot-increase = 增大{ $place }
