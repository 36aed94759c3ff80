### Use one word for each thing. The list is in docs/languages.md.

## Around every screen

app-name = Number tricks
app-main = Number trick
nav-build = Build
nav-perform = Perform
nav-discover = Discover
nav-share = Share
# The switch between plain words and the notation of the paper.
nav-symbols = Symbols
nav-language = Language
language-by-model = A language model made the translations. No native speaker has checked them.

## Buttons and pieces that several screens use

button-close = Close
button-back = Back
button-next = Next
button-new-number = New number
button-why = Why?
button-amaze = Amaze a friend
button-minus = Minus sign
copy-done = Copied.
copy-blocked = Copying is blocked here. The text is selected: press Ctrl+C, or hold it and choose Copy.
dots = Step { $step } of { $steps }
envelope-sealed = A sealed envelope
qr-code = QR code of the link
figure-spoken =
    { $corners ->
        [3] A triangle with the digits { $digits }
        [4] A square with the digits { $digits }
       *[other] A shape with the digits { $digits }
    }

## Titles of dialogs

dialog-why = Why does it work?
dialog-slip = I got something else
dialog-worksheet = Worksheet

## Lists and figures

list-comma = { $rest }, { $next }
list-and = { $rest } and { $last }
# Stands between groups of three digits in large counts: 17,711.
figures-thousands-separator = ,
figures-percent = { $percent }%
figures-under-one-percent = under 1%
figures-over-99-percent = over 99%
figures-in-base = { $number } in base { $base }
column-ones = ones
column-tens = tens
column-hundreds = hundreds
column-thousands = thousands

## As the digits grow. A family is one trick, done on any number of digits.

growth-answers = Answers that work

## The class wall

class-reveal = Show the answers

## Discover's tabs. They share one line of a phone.

discover-tab-mine = My tricks
discover-shape =
    { $shape ->
        [triangle] Triangle
        [rows] Square in rows
       *[edge] Square round the edge
    }
discover-working = Working it out

## The banner over Build, during a challenge

discover-again = Try again

## A trick's card. Its lines are numbered like the steps in Build, and have no full stop.

discover-open = Open
discover-gives = Gives <b>{ $answer }</b>
discover-paper-steps =
    { $steps ->
        [1] 1 step on paper
       *[other] { $steps } steps on paper
    }

## Links

share-reach-computer = Links to this copy of the app only work on this device. To share it, ask whoever set it up for its address on the web or on your Wi-Fi.
share-reach-network = Links to this copy of the app only work on this network, such as the same Wi-Fi.
share-reach-file = This copy of the app is a file, so its links do not work for others. Put the part from # onwards after the address of a copy on the web.

## Files

share-as-text = This page is in a frame, which may block downloads. The same text, to copy:
share-copy-text = Copy the text
share-too-long = This page is in a frame, which may block downloads, and the file is too long to copy. Use the full app.

## The picker, on which a trick is built by tapping tiles

build-digits = { $digits } digits

## The steps

# A small label over the number in a calculation.
build-my-number = my number
build-one-more = One more
build-below-swap = Smaller from larger

## Hints. $tile is the name of a move.

build-hint = Hint

## Buttons under the verdict

build-undo = Undo
build-start-again = Start again

## The table

table-cell = Cell

## More digits, bases and moves

more-digits = Digits
more-base = Base

## The dialog

worksheet-print = Print
