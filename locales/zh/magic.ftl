## A show: the friend keeps a number secret, and does each step on paper

magic-heading = 我早就知道答案了。
magic-pencil = 请准备好纸和笔。
magic-heading-pattern = 你的答案，我已经知道一点了。
magic-from-friend = 朋友有个魔术要变给你看。
magic-not-yet = 还没到时候！
magic-secret = 别告诉我！
magic-ready = 我想好了
magic-done = 好了
magic-leave = 退出表演
magic-leave-ask = 要退出表演吗？
magic-leave-spoils = 下一页会揭晓答案。
magic-stay = 留下
magic-leave-anyway = 退出，看答案
magic-sealed = 你开始之前就封好了
magic-larger = 把大的数写在上面。
magic-earlier = 第{ $step }步的得数
magic-again = 再来一次！
magic-line-up = 末位要对齐。
magic-below-zero = 得数可能小于0，这时要保留负号。
magic-moment = 算出答案了吗？
magic-never-saw = 我可没看过你的数。打开看看吧。
magic-opened = 这是你的答案吗？
magic-divide = 把它除以{ $multiple }，没有余数！
magic-how = 它怎么知道的？

## After the show

magic-tell = 现在可以告诉我了。你想的数是多少？
magic-tell-label = 你一开始想的数
magic-tell-go = 讲给我听
magic-tell-example = 用一个例子

## Where there is no show

magic-counting = 正在封信封…
magic-mend = 在“{ nav-build }”中打开

## The parts of a lesson

teach-pairs = 两人一组：一人读出步骤，另一人用一个保密的数来算。
