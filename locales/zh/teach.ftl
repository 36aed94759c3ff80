## The page for teachers. Keep every figure as it is. Names of buttons must match the buttons.

teach-pages = 教师页面
teach-overview = 概览
teach-lesson = 第{ $lesson }课
teach-heading = 把数字魔术带进课堂
teach-what = 想一个数，移动它的数字，先减再加：每个人的答案都一样。在这里，学生先看这样一个魔术，再探究它为什么成功、对哪些数成功，最后用三角形或正方形的旋转和翻面，发明自己的魔术。
teach-who-title = 适合谁
teach-who = 四节课适合10至14岁，一节适合16岁及以上。涉及位值、竖式减法、对称、不等式和证明。
teach-privacy-title = 数据不离开设备
teach-privacy = 没有账号、广告和跟踪。名字、数和魔术都只留在浏览器里。链接里只有魔术，绝不会有班级名单。
teach-credit-title = 数学内容的出处
teach-credit = 数学内容来自 Håkon Kolderup 的这篇论文：
teach-lessons = 五节课，每节{ $minutes }分钟
teach-sheets = 学习单
teach-sheets-text = 每个魔术都有自己的学习单和答案。带图形的学习单只需要剪刀和胶水。
teach-phones = 在学生的手机上
teach-phones-text = 学生扫描二维码或输入网址即可。无需安装，两人一台设备就够了。

## The glossary: each word of the app, and then the paper's term for it.

teach-glossary = 本应用与论文的用语对照
teach-in-app = 应用中
teach-in-paper = 论文中
teach-word-move = 变换
teach-term-move = 数字的置换
teach-word-turn = 旋转
teach-term-turn = 旋转变换
teach-word-flip = 翻面
teach-term-flip = 反射
teach-word-then = 先做一个变换，再做另一个
teach-term-then = 置换的乘积：写在右边的先做
teach-word-trip = 往返旅行
teach-term-trip = 乘积为单位元的一串变换
teach-word-steps = 第一个算式和第二个算式
teach-term-steps = 群环中的两个元素
teach-word-trick = 魔术
teach-term-trick = 零关系：两个元素的乘积为零
teach-word-carry = 借位和进位
teach-term-carry = 规范化映射
teach-word-gold = 金币
teach-term-gold = 进位向量
teach-word-cell = 分区
teach-term-cell = 进位向量相同的所有数
teach-word-answer = 答案
teach-term-answer = 输出
teach-word-rule = 能成功
teach-term-rule = 对观众友好

## A lesson's page, which the class may see

teach-start = 开始上课
teach-clicker = 用翻页笔或 Page Down、Page Up 键即可上课。只有全班的数需要输入。
teach-minutes = { $from }–{ $to }分钟
teach-class-sheet = 课堂学习单
teach-homework = 家庭作业
teach-problems = 习题
teach-last-class = 班级墙上还留着上次的{ $count }条记录。
teach-clear = 为新的班级清空
teach-print = 打印教学提示
teach-notes = 教学提示

## The teacher's notes, which give the answers away

teach-needs = 课前准备
teach-spare = 计划留出{ $minutes }分钟，用来组织课堂和分发材料。
teach-questions = 提问与预设回答
teach-slips = 常见错误
teach-easier = 简单一点
teach-harder = 难一点
teach-open-easier = 打开较简单的任务
teach-open-harder = 打开较难的任务

## While a lesson runs

nav-lesson = 回到第{ $lesson }课
teach-next = 下一个活动
teach-place = { $place } / { $all }
teach-exit = 课末小测
teach-scan = 也可以扫码，在屏幕上变换图形。

## Lesson 1. An activity has a name, a task that the class reads, and a note for the teacher.
## In questions and slips, each line is one item of a list. No name, task or aim may give an answer away.

teach-one-title = 读心魔术和它的道理
teach-one-ages = 10至12岁
teach-one-suits = 从这里开始。适合任何会做竖式减法的班级。
teach-one-aim = 用竖式做加减法，并用位值解释一个魔术。
teach-one-needs = 学生已学过竖式减法和负数。为每名学生打印课堂学习单和家庭作业。
teach-envelope = 封好的信封
teach-envelope-task = 跟大家一起在纸上一步一步算。信封里是什么？
teach-envelope-note = 先指一指信封。用852，或输入学生说的数：<m>852 − 258 = 594</m>，再算 <m>594 + 495 = 1089</m>。是碰巧吗？
teach-try = 人人都来试
teach-try-task = 自己想两个数试一试。答案要保密！
teach-try-note = 发下课堂学习单。逐步演示例题，强调 <m>645 − 546 = 099</m> 中的0。学生计算时，把步骤留在屏幕上。
teach-wall = 班级墙
teach-wall-task = 报出你的起始数。大家的答案都一样吗？
teach-wall-note = 每输入一个数就按回车。再点一下会显示答案。遇到错误答案，输入 <m>645 = 198</m>，班级墙会指出错在哪里。手边没有键盘，就让学生举手，然后继续。
teach-always = 同桌讨论
teach-always-task = 我们的数都成功了。符合条件的<b>每一个</b>数都一定成功吗？怎样才能确定？
teach-always-note = 把450个数全试一遍可以确定，但说明不了原因。问问学生，他们的减法有什么共同点。
teach-coins = 跟着金币走
teach-coins-task = 跟着金币走。说说接下来会怎样。
teach-coins-note = 借位留下金币−1、+9和+10：<m>−100 + 90 + 10 = 0</m>。倒序后，它们值 <m>1000 + 90 − 1 = 1089</m>。每次点击前，让学生说出哪些卡片会抵消。
teach-flip = 魔术就是往返旅行
teach-flip-task = 看着三角形。什么时候每个数字都回到了家？
teach-flip-note = 倒序就是翻面，翻两次，数字就回家了。这就是它们抵消的原因。最后为下节课留一个问题：还有哪些回家的路？
teach-one-exit-task = 甲同学从941开始，乙同学从520开始。为什么他们的答案一样？请用上<b>抵消</b>和<b>金币</b>这两个词。
teach-one-exit-note = 他们各自的数字都抵消了。两人在相同的数位上借位，所以剩下相同的金币，值1089。
teach-one-questions =
    <b>为什么减完以后中间一位是9？</b>两个数的十位相同，而被减数的十位借了1给个位。
    <b>为什么金币一开始值0？</b>借位只是把1个百换成9个十和10个一。
    <b>为什么414不能成功？</b>没有借位，就没有金币，结果是0。
teach-one-slips =
    漏掉099前面的0。这样645最后得198。
    每一位都用大的数字减小的数字。这样852最后得1212。
    又把起始数倒序，而不是把上一步的得数倒序。这样852最后得852。
teach-one-easier = 改用两位数，这样只借位一次。答案是99。
teach-one-harder = 在方格图上给能成功的数涂色，并解释规律。

## Lesson 2

teach-two-title = 变换图形，发明魔术
teach-two-ages = 10至13岁
teach-two-suits = 适合上过第1课、正在学习对称的班级。
teach-two-aim = 找出并组合三角形的对称变换，用它们编出自己的魔术。
teach-two-needs = 每两人需要课堂学习单、剪刀和胶水。请单面打印。两份家庭作业任选其一。设备可有可无。
teach-moves = 找出所有变换
teach-moves-task = 剪下三角形，转一转，翻一翻。它能摆出哪些数？
teach-moves-note = 先让学生两人一组去找。之后每点一下，显示一个变换和它的名称：两种旋转，三种翻面。连同853本身，一共六个数。
teach-table = 两个变换合成一个
teach-table-task = 用你的三角形做这两个变换。哪一个变换的效果和它们一样？
teach-table-note = 共三道题，都用123演示。各组举起三角形后再点。第一题：先“{ move-swap-first }”再“{ move-last-to-front }”，就是“{ move-reverse }”。
teach-trip = 往返旅行就是魔术
teach-trip-task = 跟着做每个变换，再和大家一起做每道减法。
teach-trip-note = 三个变换回到家，每个变换对应一道用853去减的减法。方框相加得 <m>720 + 864 + 495 = 2079</m>，和学习单上的例题一样。
teach-early = 提前停下会怎样？
teach-early-task = 这趟旅行少了最后一个变换。看看卡片：哪些会剩下？
teach-early-note = 开始这个活动前，先问学生：少了最后一个变换，魔术还灵吗？图形没有回家，所以剩下两张卡片，总和随起始数而变。
teach-invent = 自己来发明
teach-invent-task = 发明一趟往返旅行。先用两个数检验，再变给朋友看。
teach-invent-note = 让大家先做两个变换的旅行，再做三个的。如果两个数的总和不同，就有错要找。各组把答案写进学习单上的收藏册。
teach-collect = 我们的收藏册
teach-collect-task = 每一行揭晓之前，先说出你们的答案。有漏掉的吗？
teach-collect-note = 先让各组报答案，再点开一行。两个变换能得到99、990、999和1089。课堂学习单的参考答案里，每个答案都有一趟旅行。
teach-two-exit-task = 三角形上是853。你先做“{ move-last-to-front }”，再做“{ move-reverse }”。<b>再做哪一个变换，它就成了魔术？</b>为什么？
teach-two-exit-note = <m>853 → 385 → 583</m>，所以是“{ move-swap-first }”。它把每个数字都送回家，于是数字就抵消了。
teach-two-questions =
    <b>会有第七个数吗？</b>不会。首位有三种选法，下一位只剩两种。
    <b>哪些变换能还原自己？</b>三种翻面。
    <b>两个变换的先后顺序有影响吗？</b>常常有：先“{ move-last-to-front }”再“{ move-swap-first }”，就是“{ move-swap-last }”。
teach-two-slips =
    用上一步的得数去减。每道减法都要从起始数开始。
    得数还没做完剩下的变换，就写进了方框。
    移动数字之前漏掉了前面的0。
teach-two-easier = 把一趟旅行写成步骤，让学生填方框：“{ move-swap-last }”两次。答案是99。
teach-two-harder = 接着研究正方形，它有八个对称变换。这时倒序两次得到10890。还有哪些旅行能回家？

## Lesson 3

teach-three-title = 用字母证明
teach-three-ages = 12至14岁
teach-three-suits = 适合会合并同类项、开始写证明的班级。
teach-three-aim = 用字母表示一个数的各位数字，并证明魔术总能成功。
teach-three-needs = 学生已上过第1课。需要准备纸。为每名学生打印家庭作业。
teach-pattern = 一个规律
teach-pattern-task = 自己想一个数照着做。大家的总和有什么共同点？
teach-pattern-note = 打开信封前，在黑板上写几个总和。它们各不相同，但都是11的倍数，如 <m>75 + 57 = 132</m>。
teach-letters = 用字母来说
teach-letters-task = 抄下证明。这里的 <m>ab</m> 是一个两位数，不是 <m>a × b</m>。
teach-letters-note = 强调这里的 <m>ab</m> 表示 <m>10a + b</m>，不是乘积。证明最后得到 <m>11(a + b)</m>。
teach-subtract = 轮到你了
teach-subtract-task = 现在<b>减去</b>倒序数，如 <m>75 − 57</m>。试三个数。答案有什么共同点？<b>请证明。</b>
teach-subtract-note = 差是 <m>9(a − b)</m>，所以都是9的倍数。留意学生是否漏写括号。
teach-mistake = 找错误
teach-mistake-task = 把这个证明和你的比一比。哪一行错了？
teach-mistake-note = 先举手表决，再请学生举一个数，说明这一行不成立。然后再点。
teach-prove = 证明读心魔术
teach-prove-task = 现在用三位数：倒序相减，再倒序相加。每一行出现之前，先把它说出来。
teach-prove-note = 差是 <m>99(a − c)</m>，所以只有九种结果。分给全班，验证每一种最后都得1089。
teach-own-proof = 再证明一个
teach-own-proof-task = 用一个数试试这个魔术，再证明它的答案永远不变。
teach-own-proof-note = 逐步演示例题，并留在屏幕上。差是 <m>90(a − b)</m>，九种结果最后都得990。
teach-order = 排顺序
teach-order-task = 刚才的证明被打乱了。下一行是哪一行？
teach-order-note = 每点一下，就排好一行。学生对照着批改自己的证明。
teach-three-exit-task = <m>852 + 528 + 285 = 1665</m>。证明 <m>abc + bca + cab</m> <b>总是</b>111的倍数。
teach-three-exit-note = 每个数字在每个数位上各出现一次，所以总和是 <m>111(a + b + c)</m>。
teach-three-questions =
    <b>为什么三十个例子不算证明？</b>下一个可能就不成立。字母能同时代表所有的数。
    <b>为什么差里没有中间的数字？</b>它在两个数里的值相同，所以抵消了。
    <b>为什么验证九次就够了？</b>首尾两个数字的差只能是1到9。
teach-three-slips =
    把数字为 <m>a</m> 和 <m>b</m> 的两位数写成 <m>a + b</m>。
    忘了变号：<m>−(10b + a)</m> 是 <m>−10b − a</m>。
    算完式子就停下，没有用一句话写出结论。
teach-three-easier = 用学习单做“加上倒序数”的证明，每一行都有提示。
teach-three-harder = 位数是2、4、6、8、10时，倒序魔术分别有1、4、12、33、88个答案。各加上1，到斐波那契数里找一找。猜猜下一个是多少，再验证。这算证明吗？

## Lesson 4

teach-four-title = 哪些数？
teach-four-ages = 11至14岁
teach-four-suits = 适合会做竖式减法、愿意猜想并检验条件的班级。
teach-four-aim = 找出哪些数能让魔术成功，并用借位解释规律。
teach-four-needs = 每名学生需要课堂学习单和彩色铅笔。即使学生记得条件，也不要给出。请一个人输入全班的数。
teach-any-number = 随便试一个数
teach-any-number-task = 按步骤算，中间的数字用5。每个数都能成功吗？
teach-any-number-note = 点击演示例题，并把步骤留在屏幕上。有的学生会得到0，或因为小于0而算不下去。告诉他们，这两种也都是结果。
teach-colour = 给方格图涂色
teach-colour-ask = 报出你的数。它在方格图的哪里？算出来怎么样？
teach-colour-note = 输入每个数并按回车。学生在学习单上涂同样的方格。问问有没有结果不一样的数。
teach-guess = 猜猜其余的
teach-guess-ask = 不做减法，猜一猜：{ $number }会怎样？
teach-guess-rest = 按你的猜想，把方格图的其余部分涂上颜色。
teach-guess-all = 这是完整的方格图。你猜对了吗？
teach-guess-middle = 小图的中间数字各不相同。中间的数字有影响吗？
teach-guess-same = 没有。中间的数字减去它自己，所以每张图都一样。
teach-guess-note = 点击前，让学生对每个圈出的数表决。等大家都涂完，再展示完整的图。
teach-explain = 解释规律
teach-explain-ask = 做{ $number }的减法。哪些数位要借位？为什么？
teach-explain-cells = 在相同数位借位的数组成一个<b>分区</b>。这个魔术有{ $count }个分区。
teach-explain-note = 从图的每一部分各取一个数。问学生：它旁边的数是否在相同数位借位？由什么决定？
teach-below = 小于0
teach-below-sign = 甲同学从{ $number }开始，得到{ $answer }。甲同学算错了吗？
teach-below-right = 没有错：步骤没有说小于0时该怎么办。
teach-below-swap = 乙同学用同一个数得到{ $answer }。是怎么算的？
teach-below-wrap = 丙同学向一个不存在的数位借位，得到{ $answer }。是怎么算的？
teach-below-each = 每种算法对整个分区都给出同一个答案。
teach-below-vote = 我们班用哪种算法？还是定一个条件，让结果不小于0？
teach-below-subtract = 相减
teach-below-add = 加上倒序数
teach-below-note = 只要说清用的是哪一种，三种算法都对。论文借的是一个千。魔术师则要求首位比末位大。
teach-turns = 另一个魔术
teach-turns-task = 这是旋转三次的步骤。和大家一起算例题。
teach-turns-note = 只算例题。步骤也印在学习单上。先不要让学生试自己的数。
teach-predict = 预测它的方格图
teach-predict-ask = 这道减法比较的是哪些数字？画出你预想的方格图。
teach-predict-test = 选一个能检验你草图的数。算一算，再报出来。
teach-predict-all = 这个魔术有{ $count }个分区。两个分区可以有相同的答案。
teach-predict-middle = 这次有影响。中间的数字要和另外两个都比较。
teach-predict-note = 两人一组先画草图，再选可能推翻草图的数。只想到对角线的学生，会漏掉某个数字等于中间数字的那些线。
teach-four-exit-task = 回到倒序。不做减法，说说 <m>614</m>、<m>416</m> 和 <m>616</m> 会怎样。请用上<b>借位</b>这个词。
teach-four-exit-note = { $results }借位只由首位和末位决定。
teach-four-questions =
    <b>分区的分界为什么是对角线？</b>在对角线上，首位等于末位。
    <b>每个数都要试吗？</b>不用。借位相同的数答案相同，每个分区试一个就够了。
teach-four-slips =
    没有说明就把减法反过来算。这是三种算法之一：请学生说出是哪一种。
    把方格图的两条轴看反。
teach-four-easier = 改用两位数，一张图就能容纳所有的数。
teach-four-harder = 从空白方格图开始，找出由三个不同变换组成的旅行的各个分区。

## Lesson 5

teach-five-title = 读论文
teach-five-ages = 16岁及以上
teach-five-suits = 适合学过向量和不等式、想读懂一篇研究论文的学生。不需要群论知识。
teach-five-aim = 跟随论文，从三角形的对称走到定理，并用定理造出一个魔术。
teach-five-needs = 学生已看过其中一个魔术。为每人打印习题，并备好论文：arXiv 2509.04487。
teach-symmetries = 三角形的对称
teach-symmetries-ask = 三角形的每个顶点上有一个数字。什么都不做也是一种对称，记作 <m>1</m>。找出其余所有对称。
teach-symmetries-all = 每种对称都会移动数字。论文把旋转记作 <m>ρ</m> 和 <m>ρ²</m>，把翻面记作 <m>μ₁</m>、<m>μ₂</m> 和 <m>μ₃</m>。
teach-product = 第 <m>p</m> 行第 <m>q</m> 列是 <m>p∘q</m>：先做 <m>q</m>，再做 <m>p</m>。
teach-product-ask = 算出标出的两格。
teach-product-order = 顺序有影响：{ $one }，而 { $other }。
teach-product-rest = 填完其余各格。
teach-product-all = 每种对称在每行、每列都恰好出现一次。
teach-symmetries-note = 把表的各行分给学生。表的排法与论文最后的例子相同，先做列的变换。
teach-null = 零关系
teach-null-ask = 哪两个变换的乘积是 <m>1</m>？再找出乘积是 <m>1</m> 的三个变换。
teach-null-turns = 旋转三次就是：{ $product }。
teach-null-multiply = 利用它把下式展开。
teach-null-is = 两个因子都不是0，乘积却是0。这就是<b>零关系</b> <m>f∘g = 0</m>。
teach-null-flips = { $product } 给出什么零关系？
teach-null-reversal = 从右往左读：先减去倒序数，再加上倒序数。这就是最有名的那个魔术。
teach-null-note = 对称的和可以像多项式一样展开，但因子的顺序不能变。
teach-normalize = 逐位计算N
teach-normalize-start = 取 <m>g = 1 − ρ</m>，{ $v }。逐位相减得 { $u }。
teach-normalize-ask = 从右边开始。怎样把这个分量变成一个数字？
teach-normalize-column = { $equation }，所以写 { $digit }，进 { $carry }。
teach-normalize-next = 下一位会怎样？
teach-normalize-end = { $column }这样进位就是映射 <m>N</m>，{ $result }。
teach-normalize-note = N就是学校里的借位：借位就是进−1。除以10后向下取整，小于0时也一样。
teach-vector = 进位向量
teach-vector-ask = <m>N</m> 给每一位加了多少？计算 <m>e = N(g·v) − g·v</m>。
teach-vector-is = { $e } 就是<b>进位向量</b>。
teach-vector-find = 再找一个进位向量相同的数。
teach-vector-shared = { $number }的数字不同，进位却相同，所以也有 { $e }。
teach-vector-note = 要区分进位和进位向量。向量的每个分量等于进来的进位减去出去的进位的10倍。
teach-inequalities = 不等式与分区
teach-inequalities-digits = <m>g·v + e</m> 的每个分量都是0到9的数字。
teach-inequalities-ask = 把三个数字记作 <m>v = (a, b, c)</m>。每一位对它们有什么要求？
teach-inequalities-sketch = 哪个不等式可由另外两个推出？画出 <m>b = 5</m> 时的解。
teach-inequalities-cell = 进位向量相同的数组成一个<b>分区</b>。这个分区是 { $condition }，有{ $count }个数。
teach-inequalities-note = 每一位给出上下两个界，其中一个总是成立。最左一位的不等式可由另外两个推出。
teach-theorem = 定理
teach-theorem-start = 在一个分区上，<m>e</m> 是常量。
teach-theorem-apply = 两边都作用 <m>f</m>。
teach-theorem-cancel = 哪一项是0？为什么？<m>Φ</m> 给每一位乘上位值后，还剩什么？
teach-theorem-is = <b>定理</b>　若 <m>f∘g = 0</m>，则同一分区的所有数给出同一个答案。
teach-theorem-predict = 只根据 { $e }，求 <m>f = 1 + ρ + ρ²</m> 时的答案。
teach-theorem-answer = 无论从分区里哪个数开始，都有 { $answer }。
teach-theorem-note = 这三行就是全部证明。问学生每个假设用在哪里：f是线性的，N却不是。
teach-cross = 越过边界
teach-cross-ask = 移到{ $number }。哪些不等式不再成立？那里的答案是多少？
teach-cross-over = 我们越过了一道边界。现在 { $e }，答案是{ $answer }。
teach-cross-formal = 这里百位的进位不是0：减法的结果小于0。定理给出{ $answer }，但这个分区并不<b>对观众友好</b>。
teach-cross-note = 答案在分区内不变，只在某一位开始或停止借位的地方才可能跳变。
teach-seven = 数一数分区
teach-seven-ask = 每一位要么借位，要么不借，共有{ $patterns }种情形。为什么只有{ $cells }个分区？
teach-seven-which = 哪种情形里一个数也没有？
teach-seven-columns = 各位的要求
teach-seven-count = 数的个数
teach-seven-empty = 如果每一位都借位，则 { $condition }。于是 <m>c < b ≤ a ≤ c</m>，这不可能。
teach-seven-note = 给每组两种情形，让他们各找一个数。有一组会找不到，请他们说明原因。
teach-classroom = 论文里的课堂例子
teach-classroom-fact = 由我们的表可知 { $product }。
teach-classroom-null = 利用它证明下式是零关系。
teach-classroom-parts = 它有两部分，各有自己的减法和进位向量。
teach-classroom-try = 用{ $number }做这个魔术。
teach-classroom-which = 还有哪些数得到这个答案？
teach-classroom-cell = 这个分区是 { $condition }。其中{ $count }个数都得到<b>{ $answer }</b>。
teach-classroom-own = 现在从表里另选一格，造一个你自己的魔术。
teach-classroom-note = 论文以这个例子结尾。第二道减法从交换前两位后的数开始，所得结果再旋转一次。
teach-five-questions =
    <b>分区与f有关吗？</b>无关。进位只由 <m>g</m> 决定，<m>f</m> 决定每个分区的答案。
    <b>为什么需要N？</b>没有它，答案就是 <m>Φ((f∘g)·v) = 0</m>。
teach-five-slips =
    从左往右读 <m>p∘q</m>。
    某一位小于0时向0取整，而不是向下取整。
teach-five-easier = 用字母对倒序魔术的一个分区证明定理。
teach-five-harder = 旋转四位数。预测有多少个分区，各给出什么答案。
