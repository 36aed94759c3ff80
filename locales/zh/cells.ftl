## The screen, and its preview in Build

nav-cells = 分区
cells-title = 每个数会得到什么？
cells-steps = 步骤
cells-hide = 隐藏颜色
cells-show-all = 全部显示
cells-cube = 立方体
cells-words = 文字
cells-preview = 随便试一个数
cells-open = 看看分区
cells-waiting = 每一格是一个数。魔术做好后，就能看到每个数得到什么。
cells-framed = { $clause }的数

## What the chosen number gives

cells-gives = { $number }得到<b>{ $total }</b>。
cells-gives-formally = { $number }得到<b>{ $total }</b>，但只是形式上的。
cells-gives-what = { $number }会得到什么？
cells-sum-below-zero = { $sum }的得数小于0。
cells-below-zero = { $number }会算到小于0。
cells-sum-too-long = { $sum }的得数超过{ $digits }位。
cells-too-long = 用{ $number }算，有一个算式的得数位数太多。
cells-unfinished = 魔术还没做完。
cells-no-trick = 数字没有抵消，所以一个分区没有固定的答案。
cells-colours-only = 这里的颜色表示借位或进位的情况，而不是结果。
cells-tap-to-try = 试一个数吧。

## Under the plot

cells-hint = 每一格是一个数，粗线围出各个分区。点一格，或点表格里的一行。
cells-hint-blank = 点一个数，看它的颜色。你能猜出整幅图吗？
cells-hint-slice = { $place }有影响吗？点下面的小图来改变它。
cells-lit-borrow = 这些数都只在{ $columns }需要借位。
cells-lit-carry = 这些数都只在{ $columns }进位。
cells-lit-neither = 这些数既不借位，也不进位。
cells-lit-gold = 这些数的借位、进位情况都相同。
cells-lit-count =
    { $cells ->
        [0] 一共有<b>{ $count }</b>个，这张切片里有<b>{ $here }</b>个。
        [1] 这一个分区共有<b>{ $count }</b>个数，这张切片里有<b>{ $here }</b>个。
       *[other] 这{ $cells }个分区共有<b>{ $count }</b>个数，这张切片里有<b>{ $here }</b>个。
    }
cells-column-needs = 有这些金币时，这一位要求{ $clause }。
cells-column-always = 有这些金币时，这一位对任何数都成立。
cells-column-bounds = 这一位要求{ $bounds }：{ $condition }。
cells-columns-some = 再点别的数位，缩小范围。
cells-columns-all = 所有数位合起来，正好剩下一个分区。
plot-spoken = 每一格是一个数。横向：{ $across }。纵向：{ $up }。用方向键选一个数。
plot-slices-by = 选择{ $place }：
plot-slice = { $place }：{ $digit }
plot-across = 横向
plot-up = 纵向
plot-deep = 切片

## The working

cells-working = 计算过程
cells-number = 数
cells-step-by-step = 一步一步看
cells-parts = 部分
cells-column = ×{ $worth }
cells-your-number = 你的数
cells-each-column = 每一位
cells-result = 结果
cells-inequality = 条件
cells-role =
    { $role ->
        [borrows] 借入
        [lends] 借出
        [both] 借出又借入
        [carries] 进位
        [receives] 得到进位
        [no-carry] 不进位
       *[no-borrow] 不借位
    }
cells-always = 总是
cells-place =
    { $place ->
        [first] 首位
        [second] 第二位
        [third] 第三位
        [fourth] 第四位
        [middle] 中间位
        [last] 末位
       *[later] 第{ $position }位
    }
cells-stops = 所以这个数不能成功。
cells-boxes = 方框
cells-digits = 数字
cells-digits-cancel = 每一位上的数字加起来都是0。
cells-digits-worth-nothing = 数字抵消了：{ $sum }。
cells-digits-stay = 数字没有抵消：{ $sum }。
cells-gold-worth = 金币值{ $sum }。
cells-define-moves = 对于数<m>v = { $letters }</m>，{ $moves }。
cells-define = <m>{ $g }</m>作用于各位数字<m>v</m>。<m>N</m>负责进位：左起第<m>j</m>位的进位是<m>cⱼ</m>，相当于加上进位向量<m>{ $e }</m>。然后<m>{ $f }</m>作用，<m>Φ</m>按位值求和。
cells-reading-wrap = 这里<m>g·v</m>小于0。像<m>N</m>那样绕回：<b>{ $answer }</b>。
cells-reading-sign = 保留负号：<b>{ $answer }</b>。
cells-reading-swap = 大减小：<b>{ $answer }</b>。
cells-use-swap = 用大的数减去小的数
cells-use-wrap = 不再用大减小

## The table

table-name = 表格
table-rows = 分区表
table-key = 答案
table-about = 借位相同的数组成一个<b>分区</b>：金币相同，答案也相同。
table-invite = 点一行，让它亮起来。
table-about-no-trick = 借位、进位情况相同的数组成一个分区。
table-about-symbols = 同一<b>分区</b>的数有相同的进位向量<m>e</m>。
table-only-working = 只看成功的
table-by-answer = 按答案分
table-cells = 分区
table-answer = 答案
table-gold = 金币
table-vector = 进位向量<m>e</m>
table-carries = 进位{ $carries }
table-which = 哪些数
table-condition = <m>{ $letters }</m>的条件
table-tried = 已经试过
table-friendly = 对观众友好
table-here = 本切片
table-of-all = { $all }个中
table-count = 个数
table-numbers = { $count }个数
table-folded = { $count }个分区
table-more = 还有{ $count }个
table-yes = ✓ 成功
table-fails = 不成功
table-no-trick = 不是魔术
table-below-zero = 小于0
table-too-long = 位数太多
table-gives-zero = 得0
table-counting = 正在试每一个数
table-cover = { $cells }个分区包含了全部{ $all }个数。
table-working =
    { $answers ->
        [0] 没有一个数能成功。
        [1] 其中{ $numbers }个数能成功，答案都相同。
       *[other] 其中{ $numbers }个数能成功，共有{ $answers }个不同的答案。
    }
table-answers-instead = { $cause }所以改为列出答案。
table-rest-works = 方格图和单个数的步骤仍然可以用。
table-with-adding = 每个答案都算上了最后一步：加上{ $number }。
table-with-taking = 每个答案都算上了最后一步：减去{ $number }。
table-cannot-swap = 这里不能用大减小：把一个减法倒过来，数字就不再抵消了。
table-swapped = 星号表示这个减法倒了过来，用大数减小数。
table-base = 条件和个数用十进制，其余都用{ $base }进制。
table-gold-means = <b>金币</b>是借位或进位时每一位得到或给出的数。两个分区的金币可能价值相同。
table-signs = <m>≤</m>表示“小于或等于”，<m>≥</m>表示“大于或等于”。
table-formal = 带条纹的答案只是形式上的：<m>c₁ ≠ 0</m>，所以<m>g·v</m>小于0或位数太多，<m>N</m>让它绕回。

## The table as a file

files-download = 下载
files-title = 下载表格
files-all-rows = 不论这里怎样排序或筛选，每个文件都包含所有的行，并使用论文的记号。
files-csv = 表格，供电子表格软件使用
files-semicolons = 分号 CSV
files-semicolons-about = 适合把0.5写成0,5的电子表格软件
files-json = 关系式和表格，供脚本使用
files-latex = 论文样式的表格
files-only-answers = 分区太多，列不完，所以这些表格每个答案占一行。
files-large = 这个文件大约{ $megabytes } MB，生成可能要等一会儿。
files-anyway = 仍然下载
files-writing = 正在生成文件

## The cube of all three-digit numbers

cube-letters = 每个字母是一个分区：
cube-apart = 拆开
cube-only-working = 隐藏不成功的
cube-drag = 拖动可以旋转。
cube-slice = 红色标出切片。
cube-turn = 转动正方体
cube-waiting = 正在搭正方体。
cube-spoken = 一个正方体，每个数是一小块。显示了{ $numbers }块，{ $cells }个分区。横向是{ $across }，纵向是{ $up }，朝向你的是{ $deep }。{ $number }在分区 { $cell }。用方向键转动正方体。
