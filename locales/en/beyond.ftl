## As the digits grow. A family is one trick, done on any number of digits.

growth-intro = What happens to a trick as its numbers get longer? Look down the columns for patterns. Numbers that borrow and carry alike make one cell.
growth-family = Family of tricks
growth-reversal = Reverse
growth-rotation = Last to front
growth-adding = Add first
growth-own = A family of your own
growth-reversal-about = Write your number backwards, and subtract. Then write the result backwards, and add.
growth-rotation-about = Move the last digit to the front, and subtract. Keep making that move on the result until it is home, and add up the number that each move gives.
growth-adding-about = Write your number backwards, and add. Then write the result backwards, and subtract.
growth-own-about = This is a family of your own. Its steps are worked out anew for each number of digits.
# Only shown under Symbols.
growth-type = A family of your own, in ρ, σ, τ and N<…>
# A button: count the family that was typed.
growth-count = Count
growth-table = A row for each number of digits
growth-digits = Digits
growth-cells = Cells
growth-share = Numbers that work
# Of all the answers that work, the greatest one.
growth-divisor = Common divisor
# 49.95%, with the decimal sign of the language.
growth-percent = { $percent }.{ $decimals }%
growth-counts = Cells and answers
growth-open = Open { $digits } digits in Build
growth-counting = Counting…
growth-limit = Too many to count
growth-not-a-trick = Not a trick
growth-no-member = These steps do not fit this many digits.
growth-legend = A cell is a set of numbers that borrow and carry alike. The common divisor is the greatest number that divides every answer that works. Tap a number of digits to open it in Build.
growth-wraps = In some rows, subtracting the smaller number from the larger would break the trick. Those rows subtract in the order written.
growth-csv = Save as CSV
growth-csv-semicolons = Save as CSV with semicolons
# $subject is the name of a column.
growth-chart = A chart of the table: { $subject }
# Beside the values for that many digits. $digits is 2 or more.
growth-marked = With { $digits } digits
growth-counts-about = A cell is a set of numbers that borrow and carry in the same places. They all give one answer.
growth-share-about = A number works if it never goes below 0 or gets too long, and its answer is not 0.
growth-divisor-about = The common divisor is the greatest number that divides every answer that works.

## Patterns in that table

growth-patterns = Did you notice?
# $count is 4 or more.
growth-pattern =
    { $rows ->
        [even] In all { $count } even rows counted, { growth-law }.
        [odd] In all { $count } odd rows counted, { growth-law }.
       *[all] In all { $count } rows counted, { growth-law }.
    }
# $value is a number, or a run of one digit such as 99…9.
growth-law =
    { $law ->
        [fibonacci] { growth-figure } is a <b>Fibonacci number</b>
        [fibonacci-less-one] { growth-figure } is <b>1 less than a Fibonacci number</b>
        [power-less-one] { growth-figure } is <b>1 less than a power of 2</b>
        [digits-less-one] { growth-figure } is <b>1 less than the number of digits</b>
        [run] { growth-figure } is <b>{ $value }</b>, as long as your number
        [repunit] every answer that works is a multiple of the <b>repunit { $value }</b> that is as long as your number
        [multiple] every answer that works is a <b>multiple of { $value }</b>
       *[constant] { growth-figure } is <b>{ $value }</b>
    }
growth-figure =
    { $figure ->
        [cells] the number of cells
        [answers] the number of answers
       *[divisor] the common divisor
    }
growth-fibonacci = The Fibonacci numbers are 1, 2, 3, 5, 8, 13, 21… Add the last two to get the next.
growth-not-proved = This was checked on the table, not proved. Can you see why it happens?

## Again and again

repeat-intro = Do the same thing to a number again and again. Where does it end up?
# $sum is such as 2187, and $kept its last digits.
step-kept-as = { $sum }, kept as { $kept }
repeat-choose = What to repeat
repeat-first-box = The start of my trick
repeat-reversal = Reverse and subtract
repeat-kaprekar = Kaprekar’s steps
repeat-sort = Write the digits in order, biggest first.
repeat-subtract-reverse = Write that backwards, and subtract it.
repeat-do-first-box = Do your trick as far as its first result. Always subtract the smaller number from the larger.
repeat-again = Keep the result to { $digits } digits, and start again with it.
repeat-number = Your number
repeat-following = Following the numbers…
repeat-comes-back =
    { $count ->
        [1] <b>{ $number }</b> gives itself again, so it stays there for ever.
       *[other] <b>{ $number }</b> has come back! These { $count } numbers go round and round for ever.
    }
repeat-long-path = No number came back in { $most } rounds, so we stopped. Try fewer digits.
repeat-too-many = There are { $numbers } numbers this long, and we can follow at most { $most }. To see every ending, choose { $digits } digits or fewer.
repeat-endings =
    { $count ->
        [one] Every number has the same ending
       *[other] There are { $count } endings
    }
# $share is a percentage.
repeat-reached-by =
    { $count ->
        [one] { $count } number ends here ({ $share })
       *[other] { $count } numbers end here ({ $share })
    }
repeat-yours = Your number ends here.
repeat-more = Show more ({ $hidden } left)
repeat-fewer = Show fewer
# $across and $up are each a digit-label.
repeat-map = Each square is a number, with the letter of its ending. Tap one. Across: { $across }. Up: { $up }.
# $ending is a letter.
repeat-map-spoken = { $number } reaches ending { $ending }. The arrow keys choose another number.

