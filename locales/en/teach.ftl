## The page for teachers. Keep every number as it is. Names of buttons must match the buttons.

teach-pages = Pages for teachers
teach-overview = Overview
teach-lesson = Lesson { $lesson }
teach-heading = Number tricks in your classroom
teach-what = Think of a number, move its digits, subtract and add: everyone gets the same answer. Here pupils see such a trick, find out why it works and for which numbers, and invent their own from the turns and flips of a triangle or a square.
teach-who-title = Who it is for
teach-who = Four lessons are for ages 10 to 14, and one is for 16 and over. They cover place value, column subtraction, symmetry, inequalities and proof.
teach-privacy-title = Nothing leaves the device
teach-privacy = There are no accounts, adverts or tracking. Names, numbers and tricks stay in the browser. A link holds a trick, never a class list.
teach-credit-title = Where the mathematics comes from
teach-credit = The mathematics is Håkon Kolderup’s, from this paper:
teach-lessons = Five lessons of { $minutes } minutes each
teach-sheets = Worksheets
teach-sheets-text = Every trick has its own sheets and keys. The sheets with shapes need only scissors and glue.
teach-phones = On the pupils’ phones
teach-phones-text = Pupils scan this code, or type the address. There is nothing to install, and one device for each pair is enough.

## The glossary: each word of the app, and then the paper's term for it.

teach-glossary = Our words and the paper’s
teach-in-app = In the app
teach-in-paper = In the paper
teach-word-move = move
teach-term-move = a permutation of the digits
teach-word-turn = turn
teach-term-turn = a rotation
teach-word-flip = flip
teach-term-flip = a reflection
teach-word-then = one move and then another
teach-term-then = a product of permutations: the one written on the right is done first
teach-word-trip = round trip
teach-term-trip = moves whose product is the identity
teach-word-steps = first and second calculation
teach-term-steps = two elements of the group ring
teach-word-trick = trick
teach-term-trick = a null relation: the two elements multiply to zero
teach-word-carry = borrowing and carrying
teach-term-carry = the normalization map
teach-word-gold = gold
teach-term-gold = the carry vector
teach-word-cell = cell
teach-term-cell = all the numbers with one carry vector
teach-word-answer = answer
teach-term-answer = the output
teach-word-rule = works
teach-term-rule = spectator friendly

## A lesson's page, which the class may see

teach-start = Start the lesson
teach-clicker = Run it with a clicker, or with Page Down and Page Up. You only need to type the class’s numbers.
teach-minutes = { $from }–{ $to } min
teach-class-sheet = Class sheet
teach-homework = Homework
teach-problems = Problems
teach-last-class =
    { $count ->
        [one] The class wall still has one entry from last time.
       *[other] The class wall still has { $count } entries from last time.
    }
teach-clear = Clear it for a new class
teach-print = Print the notes
teach-notes = Teacher’s notes

## The teacher's notes, which give the answers away

teach-needs = Before you start
teach-spare =
    { $minutes ->
        [one] The plan leaves one minute to settle the class and hand things out.
       *[other] The plan leaves { $minutes } minutes to settle the class and hand things out.
    }
teach-questions = Questions, and the answers to expect
teach-slips = The usual mistakes
teach-easier = Something easier
teach-harder = Something harder
teach-open-easier = Open the easier task
teach-open-harder = Open the harder task

## While a lesson runs

nav-lesson = Back to lesson { $lesson }
teach-next = Next activity
teach-place = { $place } of { $all }
teach-exit = Exit question
teach-scan = Or scan, and move the shape on a screen.

## Lesson 1. An activity has a name, a task that the class reads, and a note for the teacher.
## In questions and slips, each line is one item of a list. No name, task or aim may give an answer away.

teach-one-title = A mind-reading trick, and why it works
teach-one-ages = Ages 10 to 12
teach-one-suits = Start here. It suits any class that can subtract in columns.
teach-one-aim = Subtract and add in columns, and use place value to explain a trick.
teach-one-needs = Pupils have met column subtraction and numbers below 0. Print the class sheet and the homework for each pupil.
teach-envelope = The sealed envelope
teach-envelope-task = Do each step on paper with us. What is in the envelope?
teach-envelope-note = Point to the envelope first. Use 852, or type a number from the class: <m>852 − 258 = 594</m>, then <m>594 + 495 = 1089</m>. Was it luck?
teach-try = Everyone tries
teach-try-task = Try two numbers of your own. Keep your answers secret!
teach-try-note = Hand out the class sheet. Click through the example, and stress the zero in <m>645 − 546 = 099</m>. Leave the steps on screen while they work.
teach-wall = The class wall
teach-wall-task = Call out your starting number. Did we all get the same?
teach-wall-note = Type each number and press Enter. The next click shows the answers. For a wrong answer, type <m>645 = 198</m>, and the wall names the slip. With no keyboard at hand, take a show of hands and click on.
teach-always = Talk in pairs
teach-always-task = It worked for us. Must it work for <b>every</b> number that follows the rule? How could we be sure?
teach-always-note = Trying all 450 numbers would settle it, but would not say why. Ask what all their subtractions have in common.
teach-coins = Follow the gold
teach-coins-task = Follow the gold. Say what will happen next.
teach-coins-note = Borrowing leaves the gold coins −1, +9 and +10: <m>−100 + 90 + 10 = 0</m>. Reversed, they are worth <m>1000 + 90 − 1 = 1089</m>. Before each click, let pupils say which cards will cancel.
teach-flip = The trick is a round trip
teach-flip-task = Watch the triangle. When is every digit home again?
teach-flip-note = Reversing is a flip, and two flips bring the digits home. That is why they cancel. End on a question for next time: what other ways home are there?
teach-one-exit-task = Pupil A starts with 941, and Pupil B with 520. Why do they get the same answer? Use the words <b>cancel</b> and <b>gold</b>.
teach-one-exit-note = Their own digits cancel. Both borrow in the same columns, so both are left with the same gold, worth 1089.
teach-one-questions =
    <b>Why is the middle digit 9 after subtracting?</b> The tens are equal, and the top one has lent to the ones.
    <b>Why is the gold worth 0 at first?</b> Borrowing only changes a hundred into 9 tens and 10 ones.
    <b>Why does 414 fail?</b> Nothing is borrowed, so there is no gold. It gives 0.
teach-one-slips =
    Dropping the zero of 099. Then 645 ends in 198.
    Subtracting the smaller digit from the larger in each column. Then 852 ends in 1212.
    Reversing the starting number again, and not the last answer. Then 852 ends in 852.
teach-one-easier = Use two digits, so that there is only one borrow. The answer is 99.
teach-one-harder = Colour the numbers that work on a grid, and explain the pattern.

## Lesson 2

teach-two-title = Move the shape, and invent a trick
teach-two-ages = Ages 10 to 13
teach-two-suits = For a class that has had lesson 1, and is learning about symmetry.
teach-two-aim = Find and combine the symmetries of a triangle, and make a trick of your own from them.
teach-two-needs = Each pair needs the class sheet, scissors and glue. Print it on one side of the paper. Choose one of the two homework sheets. Devices are optional.
teach-moves = Find every move
teach-moves-task = Cut out your triangle. Turn it and flip it. Which numbers can it show?
teach-moves-note = Let pairs search first. Each click then shows one move and its name: two turns and three flips. With 853 itself, that makes six numbers.
teach-table = Two moves make one
teach-table-task = Make both moves with your triangle. Which one move does the same?
teach-table-note = There are three questions, shown on 123. Pairs hold up their triangles before you click. First, “{ move-swap-first }” and then “{ move-last-to-front }” is “{ move-reverse }”.
teach-trip = A round trip is a trick
teach-trip-task = Copy each move, then do each subtraction with us.
teach-trip-note = Three moves come home, and each gives one subtraction from 853. The boxes make <m>720 + 864 + 495 = 2079</m>, as in the example on the sheet.
teach-early = What if we stop early?
teach-early-task = This trip leaves out the last move. Watch the cards: which are left over?
teach-early-note = Before this activity, ask whether the trick would work without its last move. The shape is not home, so two cards are left, and the total depends on the starting number.
teach-invent = Invent your own
teach-invent-task = Invent a round trip. Test it on two numbers, then on a friend.
teach-invent-note = Start everyone on a trip of two moves, then three. If two numbers give different totals, there is a slip to find. Pairs write their answers in the collection on the sheet.
teach-collect = Our collection
teach-collect-task = Call out your answers, before each row opens. Did we miss any?
teach-collect-note = Pairs call out their answers before each click opens a row. Two moves give 99, 990, 999 and 1089. The key to the class sheet has a trip for every answer.
teach-two-exit-task = The triangle shows 853. You make “{ move-last-to-front }”, and then “{ move-reverse }”. <b>Which one move turns this into a trick?</b> Why?
teach-two-exit-note = <m>853 → 385 → 583</m>, so “{ move-swap-first }”. It brings every digit home, and then the digits cancel.
teach-two-questions =
    <b>Could there be a seventh number?</b> No. Three digits can come first, and two are left to come next.
    <b>Which moves undo themselves?</b> The three flips.
    <b>Does the order of two moves matter?</b> Often: “{ move-last-to-front }” and then “{ move-swap-first }” is “{ move-swap-last }”.
teach-two-slips =
    Subtracting from the last answer. Every subtraction starts from the starting number.
    Putting an answer in its box before making the rest of the moves on it.
    Dropping a zero in front before moving the digits.
teach-two-easier = Give one trip as steps with boxes to fill in: “{ move-swap-last }”, twice. The answer is 99.
teach-two-harder = Go on to the square, which has eight symmetries. Reversing twice now gives 10890. Which other trips come home?

## Lesson 3

teach-three-title = Proof with letters
teach-three-ages = Ages 12 to 14
teach-three-suits = For a class that can collect like terms, and is starting to write proofs.
teach-three-aim = Write a number with letters for its digits, and prove that a trick always works.
teach-three-needs = Pupils have seen lesson 1. They need paper. Print the homework for each pupil.
teach-pattern = A pattern
teach-pattern-task = Do this with a number of your own. What do all our totals share?
teach-pattern-note = Write some totals on the board before the envelope opens. They differ, but each is a multiple of 11, like <m>75 + 57 = 132</m>.
teach-letters = Say it with letters
teach-letters-task = Copy the proof. Here <m>ab</m> is a number with two digits, and not <m>a × b</m>.
teach-letters-note = Stress that <m>ab</m> here means <m>10a + b</m>, and not a product. The proof ends in <m>11(a + b)</m>.
teach-subtract = Your turn
teach-subtract-task = Now <b>subtract</b> the reverse, as in <m>75 − 57</m>. Try three numbers. What do the answers share? <b>Prove it.</b>
teach-subtract-note = Each is a multiple of 9, since the difference is <m>9(a − b)</m>. Look out for missing brackets.
teach-mistake = Find the mistake
teach-mistake-task = Compare this proof with yours. Which line is wrong?
teach-mistake-note = Take a vote, and ask for a number that shows the line to be false. Then click.
teach-prove = Prove the mind-reading trick
teach-prove-task = Now three digits: reverse and subtract, then reverse and add. Say each line before it appears.
teach-prove-note = The difference is <m>99(a − c)</m>, so only nine results can occur. Share them out, and let the class check that each ends in 1089.
teach-own-proof = Prove another
teach-own-proof-task = Try this trick with a number. Then prove that its answer never changes.
teach-own-proof-note = Click through the example, and leave it on screen. The difference is <m>90(a − b)</m>, and each of its nine results ends in 990.
teach-order = Put it in order
teach-order-task = Here is that proof, scrambled. Which line comes next?
teach-order-note = Each click puts one line in its place. Pupils mark their own proofs against it.
teach-three-exit-task = <m>852 + 528 + 285 = 1665</m>. Prove that <m>abc + bca + cab</m> is <b>always</b> a multiple of 111.
teach-three-exit-note = Each digit stands once in each column, so the total is <m>111(a + b + c)</m>.
teach-three-questions =
    <b>Why are thirty examples no proof?</b> The next might fail. Letters stand for all the numbers at once.
    <b>Why is the middle digit not in the difference?</b> It is worth the same in both numbers, so it cancels.
    <b>Why are nine checks enough?</b> The difference of the end digits can only be 1 to 9.
teach-three-slips =
    Writing <m>a + b</m> for the number with the digits <m>a</m> and <m>b</m>.
    Losing a sign: <m>−(10b + a)</m> is <m>−10b − a</m>.
    Stopping at the algebra, with no sentence to say what it shows.
teach-three-easier = Give the proof for adding the reverse on a sheet, with a prompt for each line.
teach-three-harder = On 2, 4, 6, 8 and 10 digits, reversing has 1, 4, 12, 33 and 88 answers. Add 1 to each, and look among the Fibonacci numbers. Predict the next count, and check it. Is that a proof?

## Lesson 4. Its slides each tell what is now known, and ask what comes next.

teach-four-title = Which numbers?
teach-four-ages = Ages 11 to 14
teach-four-suits = For a class that can subtract in columns, and is ready to guess a rule and test it.
teach-four-aim = Find out which numbers make a trick work, and explain the pattern from the borrowing.
teach-four-needs = Each pupil needs the class sheet and coloured pencils. Give no rule, even if they remember one. Someone types the class’s numbers.
teach-any-number = Try any number
teach-any-number-task = Follow the steps, with 5 as your middle digit. Does every number work?
teach-any-number-note = Click through the example, and leave the steps on screen. Some pupils will get 0, or get stuck below 0. Tell them that both are results.
teach-colour = Colour the plot
teach-colour-ask = Call out your number. Where is it on the plot, and what happened to it?
teach-colour-note = Type each number and press Enter. Pupils colour the same squares on their sheets. Ask for numbers that did something else.
teach-guess = Guess the rest
teach-guess-ask = Guess, with no subtracting: what will { $number } do?
teach-guess-rest = Colour the rest of your plot as you think it will be.
teach-guess-all = Here is the whole plot. Was your guess right?
teach-guess-middle = The small plots have other middle digits. Does the middle digit matter?
teach-guess-same = No. The middle digit is subtracted from itself, so every plot is the same.
teach-guess-note = Take a vote on each ringed number before you click. Show the whole plot only when everyone has coloured theirs.
teach-explain = Explain the pattern
teach-explain-ask = Do the subtraction for { $number }. Which columns borrow, and why?
teach-explain-cells = Numbers that borrow in the same columns make a <b>cell</b>. This trick has { $count } cells.
teach-explain-note = One number from each part of the plot. Ask whether its neighbours borrow in the same columns, and what decides that.
teach-below = Below 0
teach-below-sign = Pupil A starts with { $number } and gets { $answer }. Has Pupil A made a mistake?
teach-below-right = No mistake: the steps did not say what to do below 0.
teach-below-swap = Pupil B gets { $answer } from the same number. How?
teach-below-wrap = Pupil C borrows from a column that is not there, and gets { $answer }. How?
teach-below-each = Each way gives one answer for the whole cell.
teach-below-vote = Which way shall our class use? Or shall we make a rule that keeps us above 0?
teach-below-subtract = Subtract
teach-below-add = Add the reverse
teach-below-note = All three ways are right, once we say which we mean. The paper borrows a thousand. A magician asks for a first digit that is bigger than the last.
teach-turns = Another trick
teach-turns-task = Here are the steps for three turns. Follow the example with us.
teach-turns-note = Work only the example. The steps are on the sheet too. Nobody tries a number of their own yet.
teach-predict = Predict its plot
teach-predict-ask = Which digits does this subtraction compare? Sketch the plot that you expect.
teach-predict-test = Choose a number that tests your sketch. Work it out, and call it out.
teach-predict-all = This trick has { $count } cells. Two cells can give the same answer.
teach-predict-middle = This time it does. The middle digit is compared with both of the others.
teach-predict-note = Pairs sketch first, and then choose numbers that could prove them wrong. Pupils who expect only a diagonal will miss the lines where a digit equals the middle one.
teach-four-exit-task = Back to reversing. With no subtracting, say what happens to <m>614</m>, <m>416</m> and <m>616</m>. Explain with the word <b>borrow</b>.
# $results is three whole sentences, such as "614 gives 1089."
teach-four-exit-note = { $results } Only the first and last digits decide the borrowing.
teach-four-questions =
    <b>Why is the line between the cells a diagonal?</b> On it, the first digit equals the last.
    <b>Must we try every number?</b> No. Numbers that borrow alike give the same answer, so one from each cell is enough.
teach-four-slips =
    Turning the subtraction round without saying so. That is one of the three ways: ask the pupil to name it.
    Reading the plot’s axes the wrong way round.
teach-four-easier = Use two digits, so that one plot holds every number.
teach-four-harder = Find the cells of a trip with three different moves, starting from an empty plot.

## Lesson 5, in the paper's terms. An argument that is a formula arrives with its marks.

teach-five-title = Read the paper
teach-five-ages = Ages 16 and over
teach-five-suits = For students who know vectors and inequalities, and want to follow a research paper. No group theory is needed.
teach-five-aim = Follow the paper from the symmetries of a triangle to its theorem, and use the theorem to make a trick.
teach-five-needs = Students have seen one of the tricks performed. Print the problems for each, and have the paper at hand: arXiv 2509.04487.
teach-symmetries = The symmetries of a triangle
teach-symmetries-ask = A triangle has a digit at each corner. Doing nothing is a symmetry, called <m>1</m>. Find all the others.
teach-symmetries-all = Each symmetry moves the digits. The paper calls the turns <m>ρ</m> and <m>ρ²</m>, and the flips <m>μ₁</m>, <m>μ₂</m> and <m>μ₃</m>.
teach-product = Row <m>p</m> and column <m>q</m> hold <m>p∘q</m>: first <m>q</m>, and then <m>p</m>.
teach-product-ask = Work out the two marked entries.
teach-product-order = The order matters: { $one }, but { $other }.
teach-product-rest = Fill in the rest.
teach-product-all = Each row and each column holds every symmetry once.
teach-symmetries-note = Share out the rows of the table. It is laid out as in the paper’s last example, so the column’s move is made first.
teach-null = A null relation
teach-null-ask = Which two moves have the product <m>1</m>? Find three moves that do.
teach-null-turns = Three turns do: { $product }.
teach-null-multiply = Use that to multiply this out.
teach-null-is = Neither factor is 0, yet their product is. That is a <b>null relation</b>, <m>f∘g = 0</m>.
teach-null-flips = Which null relation does { $product } give?
teach-null-reversal = Read it from the right: subtract the reverse, then add the reverse. It is the best-known trick.
teach-null-note = Sums of symmetries multiply out like polynomials, but the order of the factors must be kept.
teach-normalize = N, column by column
teach-normalize-start = Take <m>g = 1 − ρ</m> and { $v }. Subtracting in each column gives { $u }.
teach-normalize-ask = Start on the right. How do you make that entry a digit?
teach-normalize-column = { $equation }, so write { $digit } and carry { $carry }.
teach-normalize-next = What happens in the next column?
# $column is a teach-normalize-column.
teach-normalize-end = { $column } This carrying is the map <m>N</m>, and { $result }.
teach-normalize-note = N is school borrowing: a borrow is a carry of −1. Divide by 10 and round down, also below 0.
teach-vector = The carry vector
teach-vector-ask = What has <m>N</m> added to each column? Work out <m>e = N(g·v) − g·v</m>.
teach-vector-is = { $e } is the <b>carry vector</b>.
teach-vector-find = Find another number that has the same one.
teach-vector-shared = { $number } has other digits, but the same carries. So it too has { $e }.
teach-vector-note = Keep the carries apart from the carry vector. Each entry of the vector is the carry in, minus 10 times the carry out.
teach-inequalities = Inequalities, and the cell
teach-inequalities-digits = Each entry of <m>g·v + e</m> is a digit, from 0 to 9.
teach-inequalities-ask = Call the digits <m>v = (a, b, c)</m>. What does each column say about them?
teach-inequalities-sketch = Which inequality follows from the other two? Sketch the solutions with <m>b = 5</m>.
teach-inequalities-cell = The numbers with one carry vector are a <b>cell</b>. This one is { $condition }, and holds { $count } numbers.
teach-inequalities-note = Each column gives two bounds, of which one always holds. The left column’s inequality follows from the other two.
teach-theorem = The theorem
teach-theorem-start = On a cell, <m>e</m> is constant.
teach-theorem-apply = Apply <m>f</m> to both sides.
teach-theorem-cancel = Which term is 0, and why? What is left once <m>Φ</m> gives each column its place value?
teach-theorem-is = <b>Theorem.</b> If <m>f∘g = 0</m>, all the numbers of a cell give one answer.
teach-theorem-predict = Find it for <m>f = 1 + ρ + ρ²</m>, from { $e } alone.
teach-theorem-answer = { $answer }, whichever number of the cell we start from.
teach-theorem-note = These three lines are the whole proof. Ask where each assumption is used: f is linear, but N is not.
teach-cross = Crossing a wall
teach-cross-ask = Move to { $number }. Which inequalities fail, and what is the answer there?
teach-cross-over = We have crossed a wall. Now { $e }, and the answer is { $answer }.
teach-cross-formal = Here the hundreds’ carry is not 0: the subtraction goes below 0. The theorem gives { $answer }, but the cell is not <b>spectator friendly</b>.
teach-cross-note = The answer is constant inside a cell, and can jump only where a column starts or stops borrowing.
teach-seven = Counting the cells
teach-seven-ask = Each column borrows or does not, which makes { $patterns } patterns. Why are there only { $cells } cells?
teach-seven-which = Which pattern has no numbers?
teach-seven-columns = What the columns say
teach-seven-count = Numbers
teach-seven-empty = If every column borrowed, then { $condition }. So <m>c < b ≤ a ≤ c</m>, which is impossible.
teach-seven-note = Give each group two patterns, and ask for a number in each. One group will fail, and should say why.
teach-classroom = The paper’s classroom example
teach-classroom-fact = Our table says that { $product }.
teach-classroom-null = Use that to show that this is a null relation.
teach-classroom-parts = It has two parts. Each has its own subtraction and its own carry vector.
teach-classroom-try = Do the trick on { $number }.
teach-classroom-which = Which other numbers give this answer?
teach-classroom-cell = The cell is { $condition }. All its { $count } numbers give <b>{ $answer }</b>.
teach-classroom-own = Now choose another entry of the table, and make a trick of your own.
teach-classroom-note = The paper ends with this example. The second subtraction starts from the number with its first two digits swapped, and its result is then turned.
teach-five-questions =
    <b>Do the cells depend on f?</b> No. Only <m>g</m> decides the carries. <m>f</m> decides each cell’s answer.
    <b>Why is N needed?</b> Without it, the answer would be <m>Φ((f∘g)·v) = 0</m>.
teach-five-slips =
    Reading <m>p∘q</m> from the left.
    Rounding towards 0, and not down, in a column that is below 0.
teach-five-easier = Prove the theorem for one cell of the reversing trick, in letters.
teach-five-harder = Turn four digits. Predict how many cells there are, and which answers they give.
