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
trip-quest-shown = 你能找到得{ $answer }的旅行吗？
trip-quest-own = 现在找一个没人教过你的魔术吧。
trip-won-shown = 成功了！这就是得{ $answer }的旅行。
trip-won-own = 成功了！这是你自己的魔术。

## The line over the shape. It should fit one line of a phone. $name is the name of a move.

trip-task-start = 旋转图形，或者给它翻面。
trip-task-away = 把每个数字送回家，回到它的圆圈里。
trip-task-home = { $moves }个变换就到家了！
trip-task-subtract = 变换{ $which }/{ $moves }：{ $name }
trip-task-ride = 现在{ $result }坐上图形
trip-task-short = 离家还差一个变换

## The shape acts the trick out. A take-away is a subtraction.

trip-arrived = <b>你发明了一个魔术！</b>你的{ $moves }个变换对应{ $moves }道减法。
trip-stand-in = 用{ $number }算，有一道不够减。所以图形改用{ $other }。
trip-show-me = 演示给我看
trip-skip = 只看答案
trip-add-up = 加起来
trip-move-first = 每个变换都有自己的一道减法。第1个变换把{ $number }变成{ $moved }。
trip-move-later = 每道减法只看一个变换怎样改变你的起始数。所以第{ $which }个变换也从{ $number }开始，变成{ $moved }。
trip-subtract = 用{ $number }<b>减去{ $moved }</b>。
trip-subtract-smaller = 用大的数<b>减去小的数</b>。
trip-no-ride = 没有剩下的变换了，得数直接写进方框。
trip-ride = 得数{ $result }坐上图形，做完<b>你剩下的变换</b>：{ $moves }。把{ $boxed }写进方框。
trip-then = { $rest }，再{ $next }

## The sums

trip-sums = 算式
trip-add-boxes = 把方框里的数加起来
trip-spoken-ride = 再做{ $moves }。方框里是：
trip-spoken-box = 方框里是：

## The finished trick

trip-news = 新发现！
trip-always = 总是<b>{ $answer }</b>。
trip-always-if = 只要{ $clause }，就总是<b>{ $answer }</b>。
trip-gives = { $number }得到<b>{ $total }</b>
trip-misfit = { $number }不符合这个条件，得到{ $total }。
trip-misfit-below = { $number }不符合这个条件：有一道减法不够减。
trip-misfit-lucky = { $number }不符合这个条件，不过也能成功。
trip-shorter =
    { $moves ->
       *[other] 有一次更短的旅行，只用{ $moves }个变换，也得{ $answer }。
    }
trip-use = 用{ $number }
trip-save = 保存
trip-plus = 变给朋友看时，最后一步会让总和变化{ $plus }。

## The same trip without its last move

trip-stop-early = 提前停下会怎样？
trip-short-title = 不是魔术：总和不一样。
trip-short = 图形上是{ $stopped }，所以总和里留下了<b>{ $number } − { $stopped }</b>，它会随着你的数而变。到家时，它是{ $number } − { $number }，也就是0。
trip-go-home = 送它回家

## The collection of the answers that trips give

collection-tally = 找到的答案：{ $found } / { $all }
collection-moves = { $moves }个变换
collection-longer = 其他
collection-hidden = 还藏着{ $count }个
collection-rule = 每个答案都排在它的最短旅行那一行。回家两次的旅行是两个魔术相加，不算在内。
