## The caption of a figure that stands alone in someone's article. Each must fit one line on a phone: about 42 letters.

caption-shape = 每趟往返旅行都是一个数字魔术。
caption-shape-fixed = 点一下图形，看看它的旅行。
caption-shape-no-trip = 往返旅行变不出这个魔术。
caption-table = 每个答案，以及得到它的数。
caption-table-no-trick = 这些步骤没有固定的答案。
caption-slice = 每一格是一个数。点一格看看。
caption-cube = 每个小方块是一个数。
caption-no-cube = 正方体需要三位数。这是平面方格图。
caption-carrying = 一位一位地看借位。
caption-moves = 连做两个变换，等于一个变换。
caption-moves-triangle = 三角形的变换，用在三位数上。
caption-why = 一步一步看魔术的道理。
caption-why-no-trick = 这里的数字不能全部抵消。
caption-growth = 数变长以后会怎样？
caption-growth-no-family = 你的魔术位数固定。这里换了一个。
caption-away = 图形还没回家，所以还不是魔术。
caption-waiting = 还没有魔术。变换图形，直到它回家，你的魔术就会出现在这里。
caption-steps = 步骤
