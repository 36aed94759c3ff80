## A trip: the shape is moved until every digit is home again, in its ring.

trip-shape = 图形
trip-which-shape = 图形
trip-number = 我的数
trip-moves = 变换
trip-new = 新旅行
trip-so-far = 你的旅行
trip-trick = 你的魔术
trip-change-sums = 改算式
trip-change-or-type = 改算式或输入关系式
trip-too-long = 好长的旅行！最多只能做{ $most }个变换。撤销一个变换，或者开始新旅行吧。
trip-rule = 变换图形，再把它送回家，你就有了一个数字魔术。
trip-why-home = 为什么一定要回家？
trip-quest-shown = 你能找到得{ $answer }的旅行吗？
trip-quest-own = 现在找一个没人教过你的魔术吧。
trip-won-shown = 成功了！这就是得{ $answer }的旅行。
trip-won-own = 成功了！这是你自己的魔术。

## The line over the shape. It should fit one line of a phone. $name is the name of a move.

trip-task-start = 旋转图形，或者给它翻面。
trip-task-away = 把每个数字送回家，回到它的圆圈里。
trip-task-home = { $moves }个变换就到家了！
trip-task-step = 你的魔术，第{ $step }步

## The shape acts the trick out. A take-away is a subtraction.

trip-arrived = <b>你做出了一个魔术！</b>你的变换会告诉你减什么、加什么。
trip-stand-in = 用{ $number }的话，有一个减法会小于0。所以图形改用{ $other }。
trip-show-me = 演示给我看
trip-skip = 只看答案
trip-add-up = 加起来
trip-move-first = 你的变换“{ $name }”把{ $number }变成{ $moved }。
trip-move-later = 再从{ $number }开始。你的变换“{ $name }”把它变成{ $moved }。
trip-subtract = 用{ $number }<b>减去{ $moved }</b>。
trip-subtract-smaller = 用大的数<b>减去小的数</b>。
trip-repeated = 这个变换你做了{ $times }次，但只要减一次就够了。
trip-no-ride = 这是你的最后一个变换，所以得数直接放进方框。
trip-ride-undone = 后面的变换互相抵消，所以得数直接放进方框。
trip-ride = 现在把{ $result }放到图形上，做<b>后面的变换</b>：{ $moves }。把{ $boxed }写进方框。
trip-ride-again = 这个变换你之前也做过，那时后面还有更多变换。所以<b>接着变换{ $result }</b>：{ $moves }。把{ $boxed }写进另一个方框。
trip-box-counts = 这个方框要算{ $times }次。
trip-then = { $rest }，再{ $next }

## The sums

trip-steps = 步骤
trip-add-boxes = 把方框里的数加起来
trip-spoken-ride = 再做{ $moves }。方框里是：
trip-spoken-box = 方框里是：

## The finished trick

trip-news = 新发现！
trip-always = 总是<b>{ $answer }</b>。
trip-always-if = 只要{ $clause }，就总是<b>{ $answer }</b>。
trip-shorter =
    { $moves ->
       *[other] 有一次更短的旅行，只用{ $moves }个变换，也得{ $answer }。
    }
trip-save = 保存

## The collection of the answers that trips give

collection-tally = 找到的答案：{ $found } / { $all }
collection-moves = { $moves }个变换
collection-longer = 其他
collection-hidden = 还藏着{ $count }个
collection-rule = 每个答案都排在它的最短旅行那一行。回家两次的旅行是两个魔术相加，不算在内。
