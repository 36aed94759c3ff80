proof-base-note = 等式里，标着小小的{ $base }的是{ $base }进制数，其余是十进制数。
proof-row-number = 起始数
proof-row-result =
    { $parts ->
        [1] 结果
       *[other] 结果{ $part }
    }
proof-row-columns = 每位分开算
proof-row-coins = 金币
proof-row-total = 总和
proof-title = 课堂证明
proof-opening = <b>下面用代数说明原因，</b>用字母表示数字。每前进一步，就多出一行。
proof-order = 排顺序
proof-mistake = 找错误
proof-another-mistake = 再找一个
proof-line-place-value = 把一个数按位值展开。
proof-line-letters = 用字母表示每个数字，写出这个数。
proof-line-moved = 移动数字。
proof-line-collect = 计算，并合并同类项。
proof-line-difference = 相减，并合并同类项。
proof-line-results = 如果{ $case }，结果只能是下面之一。
proof-line-few = 如果{ $case }，那么 { $bracket } 最小是{ $least }，最大是{ $most }。所以结果是下面之一。
proof-line-checks = 对每个结果，把魔术做完。
proof-line-columns = 每个数位分开算。
proof-line-digits = 如果{ $case }，借位、进位后，各位就变成这些数字。
proof-line-add = 按魔术的步骤移动这些数字，再把每个数位相加。
proof-line-total = 把每个和乘上它的位值。
proof-line-always = 所以只要{ $case }，答案总是<b>{ $answer }</b>。
proof-line-unsuited = 所以字母都没有了。但如果 { $case }，这个数会减到 0 以下或算得太长。
proof-line-varies = 还剩下字母，所以数字没有抵消。这不是魔术。
proof-line-multiple = 所以总和总是<b>{ $divisor }</b>的倍数。
proof-line-no-multiple = 各字母的系数没有大于1的公因数，所以所有的总和也没有。
proof-case-like = 一个数的借位、进位情况和{ $number }相同
proof-order-task = <b>这几行被打乱了。</b>点出第一行。
proof-help = 帮我做
proof-order-next = <b>对。</b>下一行是哪一行？
proof-order-done = <b>这就是完整的证明。</b>每一行都用到上一行。
proof-order-miss =
    { $step ->
        [letters] <b>还没到。</b>先用具体的数字举例，再用字母。
        [moved] <b>还没到。</b>移动字母之前，先用字母写出这个数。
        [collect] <b>还没到。</b>要先用字母写出算式里的每个数。
        [results] <b>还没到。</b>用字母算完算式，才知道会有哪些结果。
        [checks] <b>还没到。</b>要验证哪些结果？得先把它们列出来。
        [digits] <b>还没到。</b>先算出每个数位，才能借位或进位。
        [add] <b>还没到。</b>这一行要用结果的各位数字，先把它们求出来。
        [total] <b>还没到。</b>这些和是哪里来的？得先把每个数位相加。
       *[conclusion] <b>还没到。</b>这是证明的结论，要放在最后。
    }
proof-mistake-task = <b>有一行错了。</b>把它点出来。
proof-mistake-show = 告诉我
proof-mistake-found = <b>就是这一行错了。</b>应该是：
proof-mistake-miss =
    { $step ->
        [place-value] <b>这一行是对的。</b>把各部分加起来，就是原来的数。
        [letters] <b>这一行是对的。</b>每个字母都乘了它的位值。
        [moved] <b>这一行是对的。</b>每个字母都用了新数位的位值。
        [collect] <b>这一行是对的。</b>代入{ $number }的各位数字，两边相等。
        [results] <b>这一行是对的。</b>试试{ $number }或同类的数，结果都在其中。
        [checks] <b>这一行是对的。</b>在纸上算一算，每个算式都没错。
        [digits] <b>这一行是对的。</b>代入{ $number }的各位数字，就得到结果的各位数字。
        [add] <b>这一行是对的。</b>先合并字母，再合并常数，就得到每个和。
        [total] <b>这一行是对的。</b>每个和都乘了它的位值。
       *[conclusion] <b>这一行是对的。</b>改正错的那一行，就能推出它。
    }
