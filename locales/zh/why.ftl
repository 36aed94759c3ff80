why-unfinished = 现在还没有可解释的。先做一次变换，或填好空着的那一步，再来问吧。
why-done = 明白了！
why-count = { $beat } / { $beats }
why-mine = 我的数：{ $number }
why-clearer = 更清楚的数 { $number }
why-below-zero = { $number } 会减到 0 以下
why-too-long = { $number } 会算得太长
why-instead = { $fault }，所以我们改用 { $number }。
why-stuck = 我们试过的其他数也都不能在纸上算，所以没有方框可看。打开“符号”可以看代数解释。
why-trail = 旅行
why-start = 起点
why-table = 竖式计算过程
why-title = 为什么是 { $answer }？
why-title-no-trick = 为什么不是魔术？
why-swapped = 大的数写在上面。
why-regrouped = 做第一个减法时，你需要借位。<b>金币</b>表示每个数位得到或借出了多少。
why-added-equally = 做第一个减法时，你在上面加了 { $base }，又在左边一位的下面加了 1。<b>金币</b>表示每个数位得到或给出了多少。
why-traded = 第一步需要进位或借位。<b>金币</b>表示每个数位得到或给出了多少。
why-no-gold = 借位或进位会留下<b>金币</b>。你的第一步都不需要，所以没有金币。
why-other-way = 我用另一种方法做减法
why-trade =
    { $kind ->
        [got] 得到 { $amount }
        [lent] 借出 { $amount }
       *[gave] 给出 { $amount }
    }
why-worth = 值 { $worth }
why-fair = 这是公平的交换，所以合起来值 0：
why-inside-title = 看看方框 { $boxed } 的里面
why-inside = 它来自 { $subtraction }，所以里面有这两个数的<b>卡片</b>，还有金币。验算个位：
why-inside-any = 这一步的每个数都是里面的一张<b>卡片</b>，另外还有金币。验算个位：
why-on-way = 你的变换会把这个方框变成 { $last }。
why-goal = <b>最后要把方框加起来。如果卡片都能划掉，你的数就消失了。</b>
why-boxes-on-way = 途中的方框
why-boxes = 方框
why-how = 怎么算？
why-was = 原为 { $number }
why-to-cards = 回到卡片
why-tag-own = 你的数
why-tag-moved = 变换后
why-tag-shape = 图形上的
why-tag-columns = 卡片各位之和
why-tag-before = 之前
why-tag-gold =
    { $boxes ->
        [1] 金币值 <b>{ $worth }</b>
       *[other] 早先金币 <b>{ $worth }</b>
    }
why-all-gold = 全部金币：
why-all-boxes = 方框：
why-move-title = 第 { $made } 次变换：{ $name }
why-move = 方框跟着图形一起变换，里面的东西也一样。
why-step-title = { $from } 变成 { $to }
why-step = 你移动了方框里的数字，里面的东西也都这样移动。
why-became = 金币换了数位，价值就变了：<b>{ $amount } { $unit }变成了 { $worth }</b>。
why-coin-unit =
    { $power ->
        [0] 个一
        [1] 个十
        [2] 个百
       *[3] 个千
    }
why-question-title = 变换弄乱了你的加号卡片
why-question = 减号卡片跟着图形变，到家时它会是 { $number }。要划掉它，<b>加号卡片也得是 { $number }</b>。哪个减法能去掉 { $moved }，再把 { $number } 带回来？
why-question-miss = 那是图形上的数。你需要 −{ $moved } 和 +{ $number }。
why-subtract-title = 接下来是 { $subtraction }
why-subtract = 它的方框带来两张卡片，还有价值为 0 的新金币。
why-home-title = 第 { $made } 次变换：{ $name }。到家了！
why-home = 方框带着金币和剩下的两张卡片再变换一次。然后 { $subtraction } 带来一个新方框。
why-same = 这和第 { $made } 次变换的减法是同一个。
why-add-title =
    { $sign ->
        [minus] 减去方框 { $boxed }
       *[plus] 加上方框 { $boxed }
    }
why-add = 它的卡片和金币也加入进来。
why-add-other = 它来自对你的数做的新的一步。
why-tap =
    { $pairs ->
        [1] <b>点出合起来是 0 的两张卡片。</b>
        [2] <b>点出合起来是 0 的两对卡片。</b>
       *[other] <b>点出合起来是 0 的卡片。</b>
    }
why-miss = 找两个相同的数，一个带 +，一个带 −。
why-miss-chance = 它们相等，只是因为你的数里有重复的数字。找颜色也相同的两张。
why-mended-title = 加号卡片又是 { $number } 了
why-mended = 减去 { $moved } 去掉了弄乱的卡片，从 { $number } 开始又带回了你的数。<b>所以每个减法都是：你的数，减去你的数只做这一次变换后的数。</b>
why-gone-title = 你的数消失了
why-gone-home = 每个减法都从你的数开始，所以总有一张加号卡片是你的数。<b>到家时图形上也是你的数</b>，所以无论选什么，卡片都能划掉。
why-gone = 每张卡片加了几次，就减了几次。<b>所以无论选什么数，它们都能划掉。</b>
why-crossed-title = 这些卡片合起来是 0
why-crossed = 无论选什么数，它们都能划掉。其他卡片暂时留下。
why-columns-title = 只有按数位才能抵消
why-columns = 这些卡片配不成对。那就一位一位地把数字加起来。
why-columns-zero = <b>每一位都是 0</b>，所以你的数消失了。
why-columns-worth = 无论选什么数，<b>各位合起来都值 0</b>：
why-away-title = 还没到家：剩下两张卡片
why-away = 它们是你的数 { $number }，减去图形上的数 { $shown }。<b>只有到家时，它们才对每个数都相等。</b>在那之前，你的数还留在总和里。
why-stay-title = 这些卡片留下了
why-stay = 没有什么能划掉它们，所以<b>你的数还留在总和里</b>。
why-gold-title = 只剩下金币
why-gold = 所以方框的总和就是金币的价值。金币刚出现时值 0，但后来它们移动了。
why-gold-minus = 带减号的金币也会移动，所以一行的价值可能小于 0。
why-gold-nothing = 这次金币一共值 0，所以方框的总和是 0。
why-summary = 卡片太多，摆不下。无论选什么数，它们合起来都是 0。<b>只剩下</b>借位和进位留下的<b>金币</b>。下面是它们在各数位上的价值。
why-summary-stay = 卡片太多，摆不下，但<b>它们不能抵消</b>。总和是卡片的价值加上金币。下面是金币在各数位上的价值。
why-last-step = 接着是最后一步：
why-rule-title = 借位相同，答案就相同
why-alike = 任何数的卡片合起来都是 0，所以只有金币算数。
why-borrow-because = 在 { $subtraction } 中，第一次借位是因为{ $clause }。
why-borrow-decides = 数字的大小顺序决定了每一次借位（已圈出）。
why-rule = <b>条件：</b>只要{ $clause }，就得到 <b>{ $answer }</b>。
why-rule-any = 每个数都得到 <b>{ $answer }</b>。
why-varies-title = 所以这不是魔术
why-varies = 在相同位置借位的数会留下相同的金币。但<b>留下的卡片随数而变</b>，所以总和也可能改变。
why-sample-obeys = 符合条件
why-sample-breaks = 不符合条件
why-sample-lucky = 不符合，但也成功
why-sample-alike = 借位相同
why-sample-unlike = 借位不同
why-sample-gives =
    { $kind ->
        [other] 却得到 <b>{ $answer }</b>
       *[same] 得到 <b>{ $answer }</b>
    }
why-other-numbers = 换几个数
why-to-cells = 看所有的数
why-places = <b>数字值多少，要看它在哪个数位。</b>换了数位，值就变了。
why-gather = <b>一次只看一个数字。</b>把它在各个数里的值加起来。
why-factor = <b>所以总和总是{ $divisor }的倍数。</b>不管选哪些数字，每个数字的值都能被{ $divisor }整除。
why-factors = 它也是这些因数的倍数：
why-no-factor = <b>这些总和除了1以外没有公因数。</b>各个数字的值没有大于1的公因数，所以所有的总和也没有。
why-paper-borrow = 把各位数字记作 <m>v</m>。第一步是 <m>g</m> = { $g }，其中 1 表示不动。逐位计算，<m>g·v</m> = { $columns }。借位 <m>N</m> 加上金币 <m>e</m>，它按位值的价值是 <m>Φ(e)</m>：
why-paper-formal = （这个数不能在纸上算：<m>N</m> 丢掉了最左边的进位，所以结果只是形式上的。）
why-paper-inside = 方框是 <m>N(g·v) = g·v + e</m>。每张卡片是 { $g } 的一项作用在 <m>v</m> 上，并标着它的对称。如果这些标签之和为 0，<m>v</m> 就消失了。
why-paper-move = 变换作用于每张卡片和金币。它从左边乘每个标签，<m>∘</m> 表示先做右边的：{ $equation }。
why-paper-home = 到家就是所有变换的乘积为 1：{ $product }。一切都变换一次，新方框带来 { $g }。
why-paper-add = 新方框带来 { $new } 这几项，还有它自己的金币。
why-paper-telescopes = 这个和<b>逐项相消</b>：每个新方框抵消变换后的加号卡片，并放回 1。剩下 1 减去变换的乘积 { $product }。所以标签之和是 { $left }。
why-paper-left = 无论 <m>v</m> 是什么，符号相反的相同对称都会抵消。标签之和是 { $left }。
why-paper-gold = <m>v</m> 没有了。答案是移动后的全部金币按数位相加的价值：
why-paper-relation-title = 关系式
why-paper-trip = 方框 <m>i</m> 由减法 <m>gᵢ</m> 得到，再做之后的所有变换 <m>fᵢ</m>。所以它的卡片是 <m>fᵢ∘gᵢ</m>，每一行都抵消下一行的一张卡片。
why-paper-shared = 相同的变换共用一个 <m>g</m>，它们的 <m>f</m> 相加。
why-paper-parts = 每个部分先做 <m>gᵢ</m>，进位，再按 <m>fᵢ</m> 填方框。所以它的卡片就是 <m>fᵢ∘gᵢ</m> 的各项。
why-paper-null = 各行之和是一个<b>零关系</b>：{ $relation } = 0。
why-paper-worthless = 各行之和 { $relation } 不是 0。但它对每个 <m>v</m> 的价值都是 0，这就够了。
why-paper-not-null = 各行之和 { $relation } 不是 0。
why-paper-theorem-title = 论文中的定理
why-paper-cell = 借位和进位都相同的数构成一个<b>分区</b>。如果 { $case }，就在这个分区里。在一个分区上，<m>N(gᵢ·v) = gᵢ·v + eᵢ</m>，其中 <m>eᵢ</m> 固定。
why-paper-theorem = 卡片 <m>Σ Φ(fᵢ·gᵢ·v)</m> 等于 0，所以整个分区只有一个答案 <m>Σ Φ(fᵢ·N(gᵢ·v)) = Σ Φ(fᵢ·eᵢ)</m>：
why-paper-no-theorem = 但 <m>Σ Φ(fᵢ·gᵢ·v)</m> 与 <m>v</m> 有关，所以定理没有给这个分区答案。
why-paper-this-cell = 这个分区
why-paper-other-cell = 另一个分区
why-paper-formal-cell = 另一个分区，仅形式上
why-paper-plain = 总和是 <m>Φ(g·v)</m>，即各位数字的一个线性型，与 <m>N</m> 无关。
