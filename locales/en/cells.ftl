## The screen, and its preview in Build

nav-cells = Cells
cells-title = What does each number give?
cells-steps = Steps
cells-hide = Hide the colours
cells-show-all = Show all
cells-cube = Cube
# The switch back from the notation of the paper.
cells-words = Words
cells-preview = Try any number
cells-open = See the cells
cells-waiting = Each square is a number. When your trick is ready, you will see what each one gives.
# $clause is such as "the first digit is bigger than the last".
cells-framed = Numbers where { $clause }

## What the chosen number gives. $sum is such as 258 − 852.

cells-gives = { $number } gives <b>{ $total }</b>.
cells-gives-formally = { $number } gives <b>{ $total }</b>, but only formally.
cells-gives-what = What will { $number } give?
cells-sum-below-zero = { $sum } goes below 0.
cells-below-zero = { $number } goes below 0.
cells-sum-too-long = { $sum } has more than { $digits } digits.
cells-too-long = With { $number }, a result gets too many digits.
cells-unfinished = The trick is not finished yet.
cells-no-trick = The digits do not cancel, so a cell has no single answer.
cells-colours-only = Here a colour shows how a number borrows or carries, and not what it gives.
cells-tap-to-try = Try a number.

## Under the plot. $across, $up and $place are each a digit-label.

cells-hint = Each square is a number, and thick lines go round each cell. Tap a square, or a row of the table.
cells-hint-blank = Tap a number to get its colour. Can you guess the whole picture?
cells-hint-slice = Does the { $place } matter? Tap a small plot below to change it.
# $columns is such as "ones and tens".
cells-lit-borrow = These all borrow only in the { $columns }.
cells-lit-carry = These all carry only in the { $columns }.
cells-lit-neither = These never borrow or carry.
cells-lit-gold = These all borrow and carry alike.
# $cells is 0 where the cells are too many to count.
cells-lit-count =
    { $cells ->
        [0] There are <b>{ $count }</b> of them, with <b>{ $here }</b> in this slice.
        [1] This one cell holds <b>{ $count }</b> in all, with <b>{ $here }</b> in this slice.
       *[other] These { $cells } cells hold <b>{ $count }</b> in all, with <b>{ $here }</b> in this slice.
    }
cells-column-needs = With this gold, the column needs numbers where { $clause }.
cells-column-always = With this gold, the column rules out no numbers.
# Both are inequalities.
cells-column-bounds = This column needs { $bounds }: { $condition }.
cells-columns-some = Tap more columns to narrow it down.
cells-columns-all = All the columns together leave one cell.
plot-spoken = Each square is a number. Across: { $across }. Up: { $up }. The arrow keys choose a number.
plot-slices-by = Choose the { $place }:
plot-slice = { $place }: { $digit }
plot-across = Across
plot-up = Up
plot-deep = Slices

## The working. Its labels have little room.

cells-working = The working
cells-number = Number
cells-step-by-step = Step by step
# Stands before the buttons 1, 2, 3.
cells-parts = Part
# A column's heading. $worth is such as 100.
cells-column = { $worth }s
cells-your-number = your number
cells-each-column = each column
cells-result = result
# The row that says what each column does, and for which numbers.
cells-inequality = when?
cells-role =
    { $role ->
        [borrows] borrows
        [lends] lends
        [both] lends, borrows
        [carries] carries
        [receives] gets a carry
        [no-carry] no carry
       *[no-borrow] no borrow
    }
cells-always = always
# A digit in an inequality: "last < middle ≤ first".
cells-place =
    { $place ->
        [first] first
        [second] second
        [third] third
        [fourth] fourth
        [middle] middle
        [last] last
       *[later] digit { $position }
    }
cells-stops = So this number does not work.
cells-boxes = boxes
cells-digits = digits
cells-digits-cancel = The digits add up to 0 in every column.
# $sum is such as 400 − 380 − 20 = 0.
cells-digits-worth-nothing = The digits cancel: { $sum }.
cells-digits-stay = The digits do not cancel: { $sum }.
cells-gold-worth = The gold is worth { $sum }.
# $letters is such as abc, and $moves a list such as ρ·v = cab.
cells-define-moves = For a number <m>v = { $letters }</m>, { $moves }.
# $g and $f are such as g = 1 − ρ, and $e is the letter e.
cells-define = <m>{ $g }</m> acts on the digits <m>v</m>. <m>N</m> does the carrying, with the carry <m>cⱼ</m> out of column <m>j</m> from the left, and so adds the carry vector <m>{ $e }</m>. Then <m>{ $f }</m> acts, and <m>Φ</m> adds up by place value.
cells-reading-wrap = Here <m>g·v</m> is below 0. Wrap around, as <m>N</m> does: <b>{ $answer }</b>.
cells-reading-sign = Keep the sign: <b>{ $answer }</b>.
cells-reading-swap = Smaller from larger: <b>{ $answer }</b>.
cells-use-swap = Subtract the smaller from the larger
cells-use-wrap = Stop subtracting the smaller from the larger

## The table

table-name = The table
table-rows = Table of cells
table-key = Answers
table-about = Numbers that borrow alike make a <b>cell</b>: same gold, same answer.
table-invite = Tap a row to light it up.
table-about-no-trick = Numbers that borrow and carry alike make a <b>cell</b>.
table-about-symbols = A <b>cell</b>’s numbers share their carry vector <m>e</m>.
table-only-working = Only what works
table-by-answer = By answer
table-cells = Cells
table-answer = Answer
table-gold = gold
table-vector = Carry vector <m>e</m>
# $carries is such as (c₁, c₂, c₃).
table-carries = Carries { $carries }
table-which = Which numbers
# $letters is such as abc.
table-condition = Condition on <m>{ $letters }</m>
table-tried = Tried so far
# The paper's term for a cell that can be done on paper, with an answer that is not 0.
table-friendly = Spectator friendly
table-here = In this slice
table-of-all = Of all { $all }
table-count = Numbers
table-numbers =
    { $count ->
        [one] 1 number
       *[other] { $count } numbers
    }
table-folded =
    { $count ->
        [one] 1 cell
       *[other] { $count } cells
    }
table-more = and { $count } more
table-yes = ✓ yes
table-fails = does not work
table-no-trick = no trick
table-below-zero = below 0
table-too-long = too long
table-gives-zero = gives 0
table-counting = Trying every number
table-cover =
    { $cells ->
        [one] One cell covers all { $all } numbers.
       *[other] { $cells } cells cover all { $all } numbers.
    }
table-working =
    { $answers ->
        [0] No number works.
        [one]
            { $numbers ->
                [1] Only one of them works.
               *[other] { $numbers } of them work, and all give the same answer.
            }
       *[other] { $numbers } of them work, and give { $answers } different answers.
    }
# $cause is a whole sentence.
table-answers-instead = { $cause } It lists the answers instead.
table-rest-works = The plot and the steps for one number still work.
table-with-adding = Each answer includes the last step: add { $number }.
table-with-taking = Each answer includes the last step: subtract { $number }.
table-cannot-swap = Here the smaller cannot be subtracted from the larger: turning one subtraction round would stop the digits cancelling.
table-swapped = A star marks a subtraction that is turned round, so that the smaller is subtracted from the larger.
table-base = Conditions and counts are in base 10, and all else is in base { $base }.
table-gold-means = <b>Gold</b> is what a column gets or gives when you borrow or carry. Two cells’ gold can be worth the same.
table-signs = <m>≤</m> means “is smaller than, or the same as”, and <m>≥</m> means “is bigger than, or the same as”.
table-formal = A striped answer is formal only: <m>c₁ ≠ 0</m>, so <m>g·v</m> is below 0 or too long, and <m>N</m> wraps it around.

## The table as a file

files-download = Download
files-title = Download the table
files-all-rows = Each file holds all the rows, in the notation of the paper, however the table is sorted or folded here.
files-csv = The table, for a spreadsheet
files-semicolons = Semicolon CSV
files-semicolons-about = For a spreadsheet that writes a half as 0,5
files-json = The relation and its table, for a script
files-latex = The table as in the paper
files-only-answers = The cells are too many to list, so these tables have a row for each answer.
files-large = This file will be about { $megabytes } MB, and may take a while to make.
files-anyway = Download it anyway
files-writing = Writing the file

## The cube of all three-digit numbers

cube-letters = Each letter is a cell:
cube-apart = Pull apart
# Hides the numbers that do not work.
cube-only-working = Hide what fails
cube-drag = Drag to turn it.
cube-slice = Red marks the slice.
cube-turn = Turn the cube
cube-waiting = The cube is being built.
# $across, $up and $deep are each a digit-subject. $cell is a letter.
cube-spoken = A cube with a block for each number. Blocks shown: { $numbers }. Cells shown: { $cells }. Across goes { $across }, up goes { $up }, and towards you comes { $deep }. { $number } is in cell { $cell }. The arrow keys turn the cube.
