## Two moves make one. $name, $first, $then and $same are the names of moves.

moves-heading = 两个变换合成一个
moves-which = 哪<b>一个</b>变换的效果和它们一样？
moves-guesses = 可选的变换
moves-missed = “{ $name }”得到{ $number }。换一个试试！
moves-same = 这和<b>{ $name }</b>一样。
moves-undone = 第二个变换<b>还原</b>了第一个。
moves-trip-of-three = 再做“{ $name }”就回家了。这趟旅行是个魔术：数字从大到小排的数，比如{ $number }，都得到<b>{ $answer }</b>。
moves-trip-of-two = 所以数字到家了。这趟旅行是个魔术：数字从大到小排的数，比如{ $number }，都得到<b>{ $answer }</b>。
moves-open = 打开魔术
moves-show = 揭晓

## The table

moves-table = 表格
moves-found = 找到{ $found }个，共{ $all }个
moves-whole = 全部显示
moves-first = 先
moves-then = 再
moves-square-move = 先{ $first }，再{ $then }：{ $same }
moves-square = 先{ $first }，再{ $then }：{ $same }。得到{ $answer }
moves-square-blank = 先{ $first }，再{ $then }：还没找到

## The paper's recipe, with Symbols on. $fact is an equation such as ρ∘μ3 = μ2.

moves-recipe = { $fact }。任何等式 <m>p∘q = r</m> 都给出 <m>(1 − r) + p∘(q − p⁻¹) = 0</m>。
moves-recipe-other-sign = { moves-recipe }这里第二部分的两个正负号都变了，以免小于0。
moves-recipe-fails = { moves-recipe }这里没有对观众友好的分区。
moves-recipe-undone = { $fact }，所以论文的构造是空的。改用 <m>p</m> 生成的子群，可以得到一个魔术。
moves-recipe-gives = { $relation } 得到{ $answer }
