## Discover's tabs. Six of them share one line of a phone.

discover-tabs = 探索方式
discover-tab-challenges = 挑战
discover-tab-table = 变换
discover-tab-examples = 例子
discover-tab-answer = 查找
discover-tab-more = 更多
discover-tab-growth = 更多位数
discover-tab-repeat = 反复算
discover-tab-subgroup = 子群

## Subgroups, which are only shown with Symbols on

discover-subgroups = 每个子群都藏着一个魔术
discover-subgroups-need-symbols = 这一页是用群论的符号写的。
discover-show-symbols = 显示符号
discover-pick-subgroup = 1. 选一个子群 <m>H</m>
discover-pick-character = 2. 选正负号：特征标 <m>χ</m>
discover-pick-element = 3. 选一个变换 <m>h</m>
discover-subgroup-rule = <m>g</m> 是 <m>h − χ(h)</m>。<m>f</m> 把 <m>H</m> 的全部元素带着正负号相加，正好把它抵消。
discover-subgroup-trivial = 这个子群什么也不移动。选一个大一些的吧。
discover-subgroup-name =
    { $kind ->
        [trivial] 不变
        [swap] 一个交换
        [double-swap] 两对同时交换
        [three] 三个数字旋转
        [four] 四个数字旋转
        [two-swaps] 两个交换
        [klein] 克莱因四元群
        [triangle] 整个三角形
        [square] 整个正方形
        [even] 偶置换
       *[all] 所有置换
    }

## Finding a trick by its answer

discover-answer = 你定答案，我找魔术
discover-answer-field = 你想要的答案
discover-answer-prompt = 试试你出生的年份。
discover-surprise = 给我个惊喜
discover-found-trips = 往返旅行
discover-found-short = 加了“最后一步”的短魔术
discover-found-others = 不是旅行的魔术
discover-found-hard = 条件较难，供论文读者参考
discover-needs-last-step = 这个答案需要加上“最后一步”。不加的话，答案总是9的倍数：进位就是用这一位的10换前一位的1。
discover-answer-zero = 不加“最后一步”，得0的魔术谁也不会觉得神奇。
discover-answer-too-large = 超过了上限{ $most }。
discover-neighbours = 这些不需要“最后一步”：
discover-browse = 简单魔术的所有答案
discover-smaller = 更小
discover-larger = 更大

## Examples

discover-examples-first = 入门的往返旅行
discover-examples-patterns = 有规律的魔术
discover-examples-others = 论文里的更多例子
discover-examples-credit = 这些魔术出自 Håkon Kolderup 的论文“A symmetry approach to number tricks”，arXiv 2509.04487。
discover-example =
    { $example ->
       *[reverse] 1089魔术
        [swap-first] 交换前两位
        [swap-last] 交换后两位
        [add-first] 先加后减
        [turn] 旋转魔术
        [swap-ends] 交换四位数的首尾
        [add-reverse] 加上倒序数
        [take-reverse] 减去倒序数
        [add-turns] 三次旋转全相加
        [longer-reverse] 倒序更长的数
        [longer-turn] 旋转更长的数
        [all-six] 六个变换全用上
        [klein-reverse] 克莱因魔术：倒序
        [klein-pairs] 克莱因魔术：两两交换
        [klein-halves] 克莱因魔术：换前后半
        [two-parts] 三角形上的两部分
        [two-parts-square] 正方形上的两部分
        [times-ten] 当心：乘10
    }
