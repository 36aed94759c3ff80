proof-base-note = In an equation, a small { $base } marks a number in base { $base }. The others are in base ten.

## Labels of rows

proof-row-number = starting number
proof-row-result =
    { $parts ->
        [1] result
       *[other] result { $part }
    }
proof-row-columns = column by column
proof-row-coins = gold
proof-row-total = total

## The school proof. Each line is a sentence, followed by its equations.

proof-title = School proof
proof-opening = <b>Here is the reason in algebra,</b> with letters for digits. Each press of Next adds a line.
proof-order = Put it in order
proof-mistake = Find the mistake
proof-another-mistake = Another mistake
proof-line-place-value = Write a number by place value.
proof-line-letters = Write the number with a letter for each digit.
proof-line-moved = Move the digits.
proof-line-collect = Work it out, and collect the letters.
proof-line-difference = Subtract, and collect the letters.
# $case is one of the two clauses below.
proof-line-results = If { $case }, the result can only be one of these.
# $bracket is "a − c".
proof-line-few = If { $case }, then { $bracket } is from { $least } to { $most }. So the result is one of these.
proof-line-checks = Finish the trick for each of them.
proof-line-columns = Work out each column by itself.
proof-line-digits = If { $case }, borrowing and carrying turn the columns into these digits.
proof-line-add = Move those digits as the trick says, and add up each column.
proof-line-total = Give each total its place value.
proof-line-always = So the answer is always <b>{ $answer }</b> if { $case }.
proof-line-unsuited = So no letter is left. But if { $case }, the number goes below 0 or gets too long.
proof-line-varies = Letters are left, so the digits do not cancel. This is not a trick.
proof-line-multiple = So the total is always a multiple of <b>{ $divisor }</b>.
proof-line-no-multiple = The letters share no factor, so no number above 1 divides every total.
proof-case-like = a number borrows and carries like { $number }

## The two exercises

proof-order-task = <b>These lines are scrambled.</b> Tap the one that comes first.
proof-help = Do it for me
proof-order-next = <b>Yes.</b> Which line comes next?
proof-order-done = <b>That is the whole proof.</b> Each line uses the one before it.
# Why a line cannot come yet. $step names that line.
proof-order-miss =
    { $step ->
        [letters] <b>Not yet.</b> An example with real digits comes before the letters.
        [moved] <b>Not yet.</b> Before you move the letters, write the number itself in letters.
        [collect] <b>Not yet.</b> This line needs every number of the step written in letters first.
        [results] <b>Not yet.</b> You only know which results can occur once the step is worked out in letters.
        [checks] <b>Not yet.</b> Which results should be checked? They have to be listed first.
        [digits] <b>Not yet.</b> You can only borrow or carry once the columns are worked out.
        [add] <b>Not yet.</b> This line uses the digits of the result, so find those first.
        [total] <b>Not yet.</b> Where do these totals come from? The columns have to be added first.
       *[conclusion] <b>Not yet.</b> This is what the proof shows, so it comes last.
    }
proof-mistake-task = <b>One line has a mistake.</b> Tap it.
proof-mistake-show = Show me
proof-mistake-found = <b>That is the wrong line.</b> It should be:
# Why a line has no mistake. $step names that line.
proof-mistake-miss =
    { $step ->
        [place-value] <b>That line is right.</b> Add up its parts, and you get the number back.
        [letters] <b>That line is right.</b> Each letter is multiplied by what its place is worth.
        [moved] <b>That line is right.</b> Each letter has the value of its new place.
        [collect] <b>That line is right.</b> Put in the digits of { $number }, and both sides are the same.
        [results] <b>That line is right.</b> Try { $number }, or any number like it: its result is in the list.
        [checks] <b>That line is right.</b> Work it out on paper, and each comes out as written.
        [digits] <b>That line is right.</b> Put in the digits of { $number }, and you get the digits of the result.
        [add] <b>That line is right.</b> Collect the letters, then the numbers, and you get each total.
        [total] <b>That line is right.</b> Each total is multiplied by what its column is worth.
       *[conclusion] <b>That line is right.</b> It follows once the wrong line is mended.
    }
