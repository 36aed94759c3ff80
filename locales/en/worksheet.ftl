## The dialog

worksheet-choice = Which sheet
worksheet-guided = With help
worksheet-tries = Try and colour
worksheet-proof = Prove it
worksheet-shapes = Shapes to cut out
worksheet-key = Answer key
worksheet-note = It fits A4 and Letter. The answer key prints on its own: switch it on, then print.
worksheet-preview = Preview
worksheet-framed = This page is in a frame, which may block printing. You can copy the sheet as text.
worksheet-as-text = As text
worksheet-text = To paste into your own document
worksheet-copy = Copy the text
worksheet-not-a-trick = This is not a trick yet. Finish it in { nav-build } to get its worksheet.
worksheet-counting = Getting the sheet ready…
worksheet-no-number = No number works for this trick, so it has no worksheet.
worksheet-many-steps = This trick has { $steps } steps, and a worksheet has room for only { $most }.
worksheet-too-wide = These numbers are too long for boxes. Choose “{ worksheet-tries }”.
worksheet-long-proof = This proof is too long for a page. Choose “{ worksheet-tries }”.

## Every sheet

worksheet-untitled = A number trick
worksheet-name = Name:
worksheet-scan = Scan to do this trick on a phone
# $ask is one or two whole sentences: "Think of any 3-digit number."
worksheet-task = { $ask } Follow the steps.
worksheet-step = Step
worksheet-example = Example
worksheet-try = Try { $count }
worksheet-your-number = Your starting number
worksheet-numbered = { $step }. { $text }
worksheet-squares = Room for your working
worksheet-notice = What do you notice about your answers?
worksheet-why = What do your tries have in common? Why do you think that happens?

## The grid

worksheet-grid = Which numbers work?
worksheet-grid-legend =
    { $digits ->
        [2] Each square is a number. Read its digits from the edges. The ring marks { $number }.
       *[other] Each square is a number. The ring marks { $number }. Two digits change, as the edges show, and the rest stay the same.
    }
worksheet-grid-task = Test a few squares. Colour those that give the same answer as the ringed one, and look for a pattern.
worksheet-grid-key = The crossed squares give { $answer }.

## The proof. $letters is a list such as "a, b and c".

worksheet-letters = Call the digits { $letters }.
worksheet-case = Call the digits { $letters }, and take the case where { $condition }.
# $opening is one of the two sentences above.
worksheet-in-decimal = { $opening } The proof writes its numbers in base ten.
worksheet-proof-task = Finish each line. A column may go below 0 until you borrow.
worksheet-school-task = Write the line of the proof that each sentence asks for. Start with { $number }.
worksheet-school-end = What have you proved?
worksheet-proof-value = Give each total its place value:
worksheet-proof-end = What happened to the letters, and what does that prove?

## The key

worksheet-key-answer = Every number that follows the rule gives <b>{ $answer }</b>. Pupils choose their own numbers, so these tries are examples.
worksheet-key-idea = The digits that were chosen cancel, and only the gold is left: what borrowing and carrying add to each column. For every number that follows the rule, it is worth { $left }.
worksheet-key-last-step = The last step turns that into { $answer }.
# $result is "your result" or "result 2". $before and $after are lists of formulas.
worksheet-key-part = The columns that make { $result } are { $before }. After borrowing and carrying, its digits are { $after }.
worksheet-key-total = Moved and put together as the steps say, the columns come to { $columns }. With their place values, that is { $sum }. No letter is left, so the digits that were chosen do not matter.
worksheet-key-other = The rule also allows numbers such as { $number }. They are another case, which is proved in the same way.

## Round trips on paper. In a rule, each line is one item of a list.

worksheet-trip-number = Each digit of your starting number must be smaller than the one before.
worksheet-trip-rule =
    Move the shape until every digit is home again. Write down your moves.
    For each move, make just that move on your starting number. Subtract the new number from your starting number.
    Make all your later moves on that answer, keeping any zero in front. Put it in a box.
    Add up the boxes.

## The sheet with the shapes

worksheet-shapes-title = Round trips
worksheet-shapes-cut = Cut out each shape in one piece. Fold it on the dotted line, with the digits outside, and glue it. Keep the top of this page: a shape is home when it lies on its outline and the digits match.
worksheet-shapes-back = back
worksheet-shapes-move = Move
# $corners is 3 or 4.
worksheet-shapes-moves =
    { $corners ->
        [3] The triangle’s moves
       *[other] The square’s moves
    }
worksheet-shapes-subtract = Subtraction
worksheet-shapes-ride = Later moves
worksheet-shapes-box = Box
worksheet-shapes-total = Total
worksheet-shapes-collect = The collection: write each answer in the row of its shortest trip
# $corners is 3 or 4.
worksheet-shapes-row =
    { $corners ->
        [3] Triangle, { $moves } moves
       *[other] Square, { $moves } moves
    }
# $triangle and $square are lists of numbers.
worksheet-shapes-key = The triangle shows six numbers: { $triangle }. The square shows eight: { $square }. In each list, the first half comes from turns and the second half from flips.
worksheet-shapes-trips = Here is one of the shortest trips to each answer. Others may give it too, and longer trips give more answers.

## Homework. $moves is a list of names of moves, in the order in which they are made.

worksheet-home-title = Homework { $lesson }
worksheet-home-fastest = <b>Going further.</b> { $question }
worksheet-home-follow = Follow the steps with { $number }.
worksheet-home-slip = Pupil A starts with { $number } and gets { $got }. What went wrong?
worksheet-home-slip-key = Pupil A dropped the zero of { $result }, and worked out { $sum }.
worksheet-home-fails = Try { $number }, which breaks the rule. Why does the trick fail?
worksheet-home-fails-key = Nothing is borrowed, so there is no gold, and nothing is left.
worksheet-home-coins = Look at your subtraction for { $number }. Its gold coins show how borrowing changed each column. What are they worth together? And in reverse order?
# $coins is "−1, +9 and +10". $worth and $reversed are equations.
worksheet-home-coins-key = The coins are { $coins }. They are worth { $worth }, and in reverse order { $reversed }.
worksheet-home-two = Use the gold to predict the answer for two digits. Check it with { $number }.
worksheet-home-base = What happens in base 8, where a borrow brings 8 and not 10? Try { $number }.
worksheet-home-gives = The answer is { $answer }.
worksheet-home-moves = Write the number that each of these moves makes from { $number }: { $moves }.
worksheet-home-return = Start from { $number }, and make these moves in order: { $moves }. Which one move brings the digits home?
worksheet-home-trip = Start from { $number }, and do the trick for this round trip: { $moves }.
worksheet-home-early = This trip stops early: { $moves }. Work it out for { $number } and for { $other }. Is it a trick? Why?
worksheet-home-early-key = No. The digits are not home, so they do not cancel, and the totals differ.
worksheet-home-flips = Can three flips bring the triangle home? Explain.
worksheet-home-flips-key = No. Each flip turns it over, so after three its back is showing.
worksheet-home-reach = Find a round trip that gives { $answer }. It needs { $count } moves.
worksheet-home-letters = In this homework, <m>ab</m> is the number with the digits <m>a</m> and <m>b</m>, and not a product.
worksheet-home-add = Add each of these numbers to its reverse: { $numbers }. What do the totals share?
# $sum is such as "ab + ba".
worksheet-home-multiple = Prove that { $sum } is always a multiple of { $multiple }.
worksheet-home-divisor = Find a number above 1 that always divides { $sum }. Prove it.
# $trick is an ask and its steps, as whole sentences.
worksheet-home-prove = { $trick } Find the answer, and prove that it never changes.
worksheet-home-base-sum = What happens to { $sum } in base 8, where the columns are worth 8 and 1?

## The homework to invent a trip

worksheet-invent = Homework: invent a trip
worksheet-invent-task = Cut out a shape from the next page, and invent a round trip of your own. Work it out in the empty table. Then check it with a second number.
worksheet-invent-hand-in = To hand in
worksheet-invent-moves = My shape and <b>my moves</b>, in order, by their names:
worksheet-invent-answer = <b>My answer:</b>
worksheet-invent-reason = <b>My reason.</b> Why does every number that follows the rule give this answer?
worksheet-invent-key = The class wall marks these. Type a line for each pupil, such as “Pupil A: { move-reverse }, { move-reverse } = 1089”. A full reason says that the shape comes home, so the digits cancel, and that numbers which follow the rule all borrow in the same columns. For a trip on the square, add the word “{ class-square }” to the line.

## Lesson 4's sheet

worksheet-plot-try = Choose two numbers with 5 in the middle. Follow the steps, and write down what happens.
worksheet-plot-colour = Colour the numbers that your class has tried, with one colour for each thing that can happen. Guess the rest. Then explain the pattern: where do the numbers of each colour borrow?
worksheet-plot-below = Pupil A starts with { $number } and gets { $answer }. Is that a mistake? What else could you do below 0?
worksheet-plot-below-key = It is no mistake. There are three ways to go on.
# $steps is several whole sentences.
worksheet-plot-turns = <b>Three turns.</b> { $steps } Sketch the plot that you expect, in pencil. Then test some numbers.
worksheet-plot-gives = { $number } gives { $answer }.
# $subtraction is such as "258 − 852".
worksheet-plot-goes-below = { $subtraction } goes below 0.
# $gold is "−1, +9 and +10".
worksheet-plot-bigger = When the first digit is bigger than the last, the ones and the tens borrow. What each column lends or gets is its gold: { $gold }, and the answer is { $answer }.
worksheet-plot-equal = When the first and last digits are equal, no column borrows. There is no gold, and the answer is { $answer }.
worksheet-plot-smaller = When the first digit is smaller than the last, the hundreds have nothing to borrow from. The subtraction goes below 0.
worksheet-reading-sign = Keep the minus sign.
worksheet-reading-swap = Subtract the smaller from the larger.
worksheet-reading-wrap = Borrow a thousand.

## Lesson 5's sheet. An argument that is a formula arrives with its marks.

worksheet-problems-title = Problems from the paper
worksheet-problems-notation =
    <m>ρ</m> sends <m>abc</m> to <m>cab</m>. <m>μ₁</m>, <m>μ₂</m> and <m>μ₃</m> send it to <m>acb</m>, <m>cba</m> and <m>bac</m>. In <m>p∘q</m>, <m>q</m> acts first.
    <m>N</m> carries from the right, with the carries <m>c₁, c₂, c₃</m>. The carry vector is <m>e = N(g·v) − g·v</m>.
    <m>Φ</m> gives each column its place value. The answer of <m>f∘g</m> is <m>Φ(f·N(g·v))</m>.
worksheet-problem-products = Work out { $products }.
worksheet-problem-null = Show that <m>f∘g =</m> { $relation } is a null relation.
worksheet-problem-carry = For that <m>g</m> and { $v }, find <m>g·v</m>, the carries, <m>N(g·v)</m> and <m>e</m>.
worksheet-problem-cells = Find every cell of that <m>g</m>, with its carry vector, its size and its answer. Which are spectator friendly?
worksheet-problem-cell =
    { $condition }, with { $vectors }: { $count } numbers give { $answer }, { $kind ->
        [friendly] spectator friendly.
       *[formal] formal only.
    }
worksheet-problem-worth = Prove that <m>Φ(e) = −1000c₁</m> on three digits. What does that say about borrowing?
worksheet-problem-worth-key = <m>Φ(e) = 100(c₂ − 10c₁) + 10(c₃ − 10c₂) − 10c₃ = −1000c₁</m>. Unless the last carry is dropped, borrowing leaves the value as it was.
worksheet-problem-adding = Now add first: <m>f∘g =</m> { $relation }. Find the carry vector of { $v }, its cell and its answer.
worksheet-problem-square = On four digits, <m>τ</m> swaps the ends, <m>μ</m> swaps the middle two, and <m>σ</m> reverses. Show that { $relation } is null. Find the cell of { $v } and its answer.
