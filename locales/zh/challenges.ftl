## The ladder of challenges

challenge-ladder = 一级一级往上爬
challenge-ladder-about = 全靠自己完成，就能得3颗星。
challenge-hand-out = 要布置一个挑战，就打开它，再在“{ nav-menu }”里选“{ nav-share }”。
challenge-flight-home = 回家
challenge-flight-way = 找路
challenge-flight-doubtful = 做得到吗？
challenge-flight-square = 正方形
challenge-flight-sums = 改算式
challenge-stars = { $stars }颗星，共{ $most }颗
challenge-start = 开始
challenge-task =
    { $rung ->
       *[cancel] 已经做了一个变换。把数字送回家。
        [get-990] 找一趟得到990的旅行。
        [turn] 只用旋转回家，不许翻面！
        [three-moves] 用三个不同的变换回家。
        [third-move] 已经做了两个变换。再做一个就回家。
        [work-back] 把这两个变换一个一个还原。
        [mirrors] 只用两种不同的翻面回家。
        [get-909] 找一趟得到909的旅行。
        [balance] 正好旋转四次，能回家吗？
        [three-mirrors] 正好翻面三次，能回家吗？
        [two-parts] 只用两种变换，能做六次回家吗？
        [get-1000] 有得到1000的旅行吗？
        [square] 用正方形做一趟往返旅行。
        [last-tile] 再做一个变换，把正方形送回家。
        [two-parts-square] 用另外两个变换还原“{ move-reverse }”。
        [get-2178] 改一改这些算式，得到2178。
        [add-first] 编一个魔术，第一个算式是加法。
    }
challenge-idea =
    { $rung ->
       *[cancel] 把一个数倒序两次会怎样？
        [get-990] 同一种翻面做两次。哪一种不会动末位？
        [turn] 旋转一次，每个数字都移到下一个角。朝同一个方向接着转。
        [three-moves] 先做两个不同的变换，别让它们互相还原。再找剩下的那一个。
        [third-move] 有一个数字已经到家了。哪种翻面不会动它？
        [work-back] 就像先脱鞋再脱袜子：先还原最后一个变换。旋转要用反方向的旋转来还原。
        [mirrors] 先做一种翻面，再做另一种。然后原路返回。
        [get-909] 需要三个变换。先旋转，再翻面两次。
        [balance] 不必都朝同一个方向转。
        [three-mirrors] 每翻面一次，看看三角形的颜色。
        [two-parts] 选两种翻面，轮流用。
        [get-1000] 从找到的答案里挑几个，把各位数字加起来。你发现了什么？
        [square] 正方形也能翻面。怎样还原一次翻面？
        [last-tile] 正方形是背面朝上吗？那就只有翻面能送它回家。
        [two-parts-square] 先换首尾。还剩什么要换？
        [get-2178] 2178是1089的2倍。把最后一个算式里的每个数都算两次。
        [add-first] 把加减号对调：先加倒序数，再减倒序数。
    }

## "It cannot be done". Of each three reasons, one is true.

challenge-cannot = 做不到
challenge-it-can = 做得到！
challenge-why-not = 对！可是为什么呢？
challenge-reason =
    { $reason ->
       *[three-mirrors-0] 三个变换太少，回不了家。
        [three-mirrors-1] 翻面三次后，背面朝上。
        [three-mirrors-2] 只用翻面永远回不了家。
        [get-1000-0] 1000的位数太多。
        [get-1000-1] 每个答案都是奇数。
        [get-1000-2] 每个答案都是9的倍数。
    }
challenge-reply =
    { $reason ->
       *[three-mirrors-0] 旋转三次就能回家，所以不是这个原因。
        [three-mirrors-1] 每翻面一次，三角形就露出另一面，而到家时要正面朝上。所以要翻面偶数次。
        [three-mirrors-2] 同一种翻面做两次就能回家，所以不是这个原因。
        [get-1000-0] 1089也是四位数，所以不是这个原因。
        [get-1000-1] 990是偶数，所以不是这个原因。
        [get-1000-2] 每道减法的得数都是9的倍数，移动数字后仍然是。可1000不是9的倍数。
    }

## The banner over Build, during a challenge

challenge-numbered = { $number }. { $task }
challenge-hint = 提示
challenge-solution = 看解法
challenge-leave = 退出挑战
challenge-miss = 这是个魔术，但不是要找的那个！
challenge-miss-answer = 这趟旅行得{ $answer }。再找找！
challenge-miss-start = 挑战不是这样开头的。请点“{ discover-again }”。
challenge-miss-moves = 这是个魔术，但这次要正好做{ $moves }个变换。
challenge-miss-different = 这是个魔术，但这次要用{ $moves }种不同的变换。
challenge-miss-turns = 这是个魔术，但用了翻面。
challenge-miss-mirrors = 这是个魔术，但用了旋转。
challenge-miss-retraced = 这是个魔术，但没有原路返回。
challenge-solved =
    { $stars ->
        [0] 这一题打开时就解好了。
        [1] 现在自己试试吧！
        [2] 借助提示完成了！
       *[3] 全靠自己完成了！
    }
challenge-next = 下一个挑战
challenge-all = 全部挑战
