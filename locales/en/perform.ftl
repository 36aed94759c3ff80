## The bars around the show

perform-show = The show
perform-leave = Leave
perform-class = Class wall
perform-friend = Try it on a friend
perform-full-screen = Full screen
perform-more = More
# A switch. When it is off, one press shows the whole result.
perform-by-column = A column at a time

## Asking for a number

perform-number = The number
perform-prediction = My prediction
perform-choose = Predict another answer
perform-choices = Which numbers will you ask for?
perform-peek = Peek at the answers
perform-more-answers = There are more answers. Choose one in Build.
perform-breaks-rule = { $number } breaks the rule.
perform-rule = We asked for a number where { $clause }.
perform-see = Go on to see what happens, or pick a new number.

## The steps

perform-boxes = The boxes so far
# $figure is the top digit of a column in a subtraction. $from is the column that lends.
perform-borrow =
    { $from ->
        [tens] { $figure } is too small, so borrow a ten.
        [hundreds] { $figure } is too small, so borrow a hundred.
        [thousands] { $figure } is too small, so borrow a thousand.
        [further] { $figure } is too small. The next digit is 0, so borrow from further left.
       *[next] { $figure } is too small, so borrow from the next column.
    }
# With equal additions.
perform-add-both = { $figure } is too small. Add 10 to it, and add 1 to the next digit of the bottom number.
perform-write = Write { $digit }.
perform-carry = Write { $digit }, and carry { $carry }.
step-note-below-zero = That goes below 0, so the trick stops here.

## The end

perform-must-fit = This trick only works if every result fits in { $digits } digits.
perform-nothing-left = Step { $step } gave 0, so nothing was left.
perform-another-answer = Numbers like this one borrow and carry in other places, so they have their own answer.
perform-started = We started with { $number }
perform-got = We got { $answer }. What is in the envelope?
perform-right = The envelope knew!
perform-recap = All the steps
perform-failed = { $number } gives { $answer }. That is not my prediction.
perform-readings = Keeping the minus sign gives { $signed }. Subtracting the smaller from the larger gives { $swapped }.
perform-swap = Subtract the smaller from the larger
perform-no-swap = Subtracting the smaller from the larger would spoil this trick for some numbers.
