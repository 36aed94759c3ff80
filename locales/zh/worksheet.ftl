## The dialog

worksheet-choice = 选哪一张
worksheet-guided = 带提示
worksheet-tries = 试算涂色
worksheet-proof = 证明
worksheet-shapes = 剪图形
worksheet-key = 参考答案
worksheet-note = 适合 A4 和 Letter 纸。参考答案单独打印：先打开开关，再打印。
worksheet-preview = 预览
worksheet-framed = 这个页面在框架里，可能无法打印。可以把学习单复制成文字。
worksheet-as-text = 文字版
worksheet-text = 可以粘贴到你自己的文档里
worksheet-copy = 复制文字
worksheet-not-a-trick = 这还不是魔术。在“{ nav-build }”中完成它，就能得到学习单。
worksheet-counting = 正在准备学习单…
worksheet-no-number = 这个魔术没有一个数能成功，所以没有学习单。
worksheet-many-steps = 这个魔术有{ $steps }步，学习单最多放得下{ $most }步。
worksheet-too-wide = 这些数位数太多，方框放不下。请选“{ worksheet-tries }”。
worksheet-long-proof = 证明太长，一页放不下。请选“{ worksheet-tries }”。

## Every sheet

worksheet-untitled = 一个数字魔术
worksheet-name = 姓名：
worksheet-scan = 扫一扫，在手机上玩这个魔术
worksheet-task = { $ask }按步骤算一算。
worksheet-step = 步骤
worksheet-example = 例题
worksheet-try = 第{ $count }次
worksheet-your-number = 你的起始数
worksheet-numbered = { $step }. { $text }
worksheet-squares = 演算区
worksheet-notice = 观察你的答案，你发现了什么？
worksheet-why = 你的几次尝试有什么相同的地方？你觉得这是为什么？

## The grid

worksheet-grid = 哪些数能成功？
worksheet-grid-legend =
    { $digits ->
        [2] 每一格是一个数，它的数字标在边上。圆圈标出的是{ $number }。
       *[other] 每一格是一个数，圆圈标出的是{ $number }。有两位按边上标的数字变化，其余不变。
    }
worksheet-grid-task = 选几格试一试。答案和圈出的那一格相同的，就涂上颜色，再找找规律。
worksheet-grid-key = 打叉的格子得到{ $answer }。

## The proof. $letters is a list such as "a, b and c".

worksheet-letters = 把各位数字记作{ $letters }。
worksheet-case = 把各位数字记作{ $letters }，考虑 { $condition } 的情况。
worksheet-in-decimal = { $opening }证明中的数用十进制书写。
worksheet-proof-task = 把每一行补充完整。借位之前，某一位可以小于0。
worksheet-school-task = 按每句话的要求，写出证明的一行。从{ $number }开始。
worksheet-school-end = 你证明了什么？
worksheet-proof-value = 把每一位的合计乘它的位值：
worksheet-proof-end = 字母去哪儿了？这证明了什么？

## The key

worksheet-key-answer = 符合条件的数都得到<b>{ $answer }</b>。学生自己选数，所以这里的尝试只是示例。
worksheet-key-idea = 所选的数字都抵消了，只剩下金币，也就是借位和进位给每个数位添上的部分。对每个符合条件的数，金币都值{ $left }。
worksheet-key-last-step = 最后一步把它变成{ $answer }。
worksheet-key-part = { $result }的各位先是 { $before }。借位、进位后，各位数字是 { $after }。
worksheet-key-total = 按步骤移动并合并后，各位是 { $columns }。乘上位值，就是 { $sum }。没有剩下字母，所以选什么数字都没关系。
worksheet-key-other = 条件也允许{ $number }这样的数。它们是另一种情况，证法相同。

## Round trips on paper. In a rule, each line is one item of a list.

worksheet-trip-number = 起始数的各位数字必须从左到右越来越小。
worksheet-trip-rule =
    变换图形，直到每个数字都回到家。记下你的变换。
    把每个变换单独用在起始数上，再用起始数减去新的数。
    让得数做完剩下的变换，前面的0要保留。然后把它写进方框。
    把方框里的数加起来。

## The sheet with the shapes

worksheet-shapes-title = 往返旅行
worksheet-shapes-cut = 把每个图形整块剪下。沿虚线对折，数字朝外，粘好。留着这一页的上半部分：图形放在轮廓上、数字都对得上时，就是在家。
worksheet-shapes-back = 背面
worksheet-shapes-move = 变换
worksheet-shapes-moves =
    { $corners ->
        [3] 三角形的变换
       *[other] 正方形的变换
    }
worksheet-shapes-subtract = 减法
worksheet-shapes-ride = 后面的变换
worksheet-shapes-box = 方框
worksheet-shapes-total = 总和
worksheet-shapes-collect = 收藏册：把每个答案写在它的最短旅行那一行
worksheet-shapes-row =
    { $corners ->
        [3] 三角形，{ $moves }个变换
       *[other] 正方形，{ $moves }个变换
    }
worksheet-shapes-key = 三角形能摆出六个数：{ $triangle }。正方形能摆出八个：{ $square }。每组的前一半来自旋转，后一半来自翻面。
worksheet-shapes-trips = 下面给出得到每个答案的一趟最短旅行。别的旅行也可能得到它，更长的旅行还能得到更多答案。

## Homework. $moves is a list of names of moves, in the order in which they are made.

worksheet-home-title = 家庭作业{ $lesson }
worksheet-home-fastest = <b>选做题。</b>{ $question }
worksheet-home-follow = 用{ $number }按步骤算一算。
worksheet-home-slip = 甲同学从{ $number }开始，得到{ $got }。错在哪里？
worksheet-home-slip-key = 甲同学漏掉了{ $result }前面的0，算成了{ $sum }。
worksheet-home-fails = 试试不符合条件的{ $number }。魔术为什么不灵了？
worksheet-home-fails-key = 没有借位，就没有金币，什么也不剩。
worksheet-home-coins = 看看你用{ $number }做的减法。金币表示借位让每个数位变了多少。它们合起来值多少？倒序以后呢？
worksheet-home-coins-key = 金币是{ $coins }。它们值 { $worth }，倒序后值 { $reversed }。
worksheet-home-two = 用金币推测两位数的答案，再用{ $number }验证。
worksheet-home-base = 在8进制里，借1当8，而不是当10，结果会怎样？试试{ $number }。
worksheet-home-gives = 答案是{ $answer }。
worksheet-home-moves = 写出{ $number }分别经过下列变换得到的数：{ $moves }。
worksheet-home-return = 从{ $number }开始，依次做这些变换：{ $moves }。再做哪一个变换，数字就能回家？
worksheet-home-trip = 从{ $number }开始，完成这趟往返旅行的魔术：{ $moves }。
worksheet-home-early = 这趟旅行提前停下了：{ $moves }。分别用{ $number }和{ $other }算一算。它是魔术吗？为什么？
worksheet-home-early-key = 不是。数字没有到家，所以不能抵消，总和也不一样。
worksheet-home-flips = 翻面三次，三角形能回家吗？说明理由。
worksheet-home-flips-key = 不能。每翻一次就换一面，三次后是背面朝上。
worksheet-home-reach = 找一趟得到{ $answer }的往返旅行。它需要{ $count }个变换。
worksheet-home-letters = 在这份作业里，<m>ab</m> 表示数字为 <m>a</m> 和 <m>b</m> 的两位数，不是乘积。
worksheet-home-add = 把下面每个数和它的倒序数相加：{ $numbers }。这些总和有什么共同点？
worksheet-home-multiple = 证明 { $sum } 总是{ $multiple }的倍数。
worksheet-home-divisor = 找一个总能整除 { $sum } 且大于1的数，并证明。
worksheet-home-prove = { $trick }求出答案，并证明它永远不变。
worksheet-home-base-sum = 在8进制里，两个数位的位值是8和1，{ $sum } 会怎样？

## The homework to invent a trip

worksheet-invent = 家庭作业：发明一趟旅行
worksheet-invent-task = 从下一页剪下一个图形，发明一趟你自己的往返旅行。在空表里算一算，再换一个数检验。
worksheet-invent-hand-in = 要交的内容
worksheet-invent-moves = 我的图形和<b>我的变换</b>（按顺序写出名称）：
worksheet-invent-answer = <b>我的答案：</b>
worksheet-invent-reason = <b>我的理由：</b>为什么每个符合条件的数都得到这个答案？
worksheet-invent-key = 班级墙可以批改。为每名学生输入一行，如“甲同学: { move-reverse }, { move-reverse } = 1089”。完整的理由应说明：图形回到了家，所以数字抵消；符合条件的数都在相同的数位借位。如果用的是正方形，请在这一行加上“{ class-square }”。

## Lesson 4's sheet

worksheet-plot-try = 选两个中间是5的数。按步骤算，记下结果。
worksheet-plot-colour = 给全班试过的数涂色，每种结果用一种颜色。猜猜其余的。再解释规律：每种颜色的数在哪里借位？
worksheet-plot-below = 甲同学从{ $number }开始，得到{ $answer }。这是算错了吗？小于0时还可以怎么办？
worksheet-plot-below-key = 没有算错。有三种算下去的办法。
worksheet-plot-turns = <b>旋转三次。</b>{ $steps }用铅笔画出你预想的方格图，再试几个数。
worksheet-plot-gives = { $number }得到{ $answer }。
worksheet-plot-goes-below = { $subtraction } 小于0。
worksheet-plot-bigger = 首位比末位大时，个位和十位都要借位。每一位借出或得到的就是金币：{ $gold }，答案是{ $answer }。
worksheet-plot-equal = 首位和末位相等时，哪一位都不借位。没有金币，答案是{ $answer }。
worksheet-plot-smaller = 首位比末位小时，百位无处可借。减法的结果小于0。
worksheet-reading-sign = 保留负号。
worksheet-reading-swap = 用大数减小数。
worksheet-reading-wrap = 借一个千。

## Lesson 5's sheet

worksheet-problems-title = 论文习题
worksheet-problems-notation =
    <m>ρ</m> 把 <m>abc</m> 变成 <m>cab</m>；<m>μ₁</m>、<m>μ₂</m>、<m>μ₃</m> 分别把它变成 <m>acb</m>、<m>cba</m>、<m>bac</m>。在 <m>p∘q</m> 中，<m>q</m> 先作用。
    <m>N</m> 从右边开始进位，进位是 <m>c₁, c₂, c₃</m>。进位向量是 <m>e = N(g·v) − g·v</m>。
    <m>Φ</m> 给每一位乘上位值。<m>f∘g</m> 的答案是 <m>Φ(f·N(g·v))</m>。
worksheet-problem-products = 计算 { $products }。
worksheet-problem-null = 证明 <m>f∘g =</m> { $relation } 是零关系。
worksheet-problem-carry = 对这个 <m>g</m> 和 { $v }，求 <m>g·v</m>、各个进位、<m>N(g·v)</m> 和 <m>e</m>。
worksheet-problem-cells = 找出这个 <m>g</m> 的所有分区，写出各自的进位向量、大小和答案。哪些对观众友好？
worksheet-problem-cell =
    { $condition }，进位向量 { $vectors }：{ $count }个数得到{ $answer }，{ $kind ->
        [friendly] 对观众友好。
       *[formal] 只是形式上的。
    }
worksheet-problem-worth = 对三位数证明 <m>Φ(e) = −1000c₁</m>。这说明借位有什么性质？
worksheet-problem-worth-key = <m>Φ(e) = 100(c₂ − 10c₁) + 10(c₃ − 10c₂) − 10c₃ = −1000c₁</m>。只要不丢掉最后的进位，借位就不改变数值。
worksheet-problem-adding = 现在先做加法：<m>f∘g =</m> { $relation }。求 { $v } 的进位向量、所在分区和答案。
worksheet-problem-square = 对四位数，<m>τ</m> 交换两端，<m>μ</m> 交换中间两位，<m>σ</m> 是倒序。证明 { $relation } 是零关系，并求 { $v } 所在的分区和答案。
