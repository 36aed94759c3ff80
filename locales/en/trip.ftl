## A trip: the shape is moved until every digit is home again, in its ring.

trip-shape = The shape
trip-which-shape = Shape
trip-number = My number
trip-moves = Moves
trip-new = New trip
trip-so-far = Your trip
trip-trick = Your trick
trip-change-sums = Change the calculations
trip-change-or-type = Change the calculations, or type them
trip-too-long = What a long trip! It can have { $most } moves at most. Undo a move, or start a new trip.
trip-rule = Move the shape, bring it home, and you have a number trick.
trip-why-home = Why must it come home?
trip-quest-shown = Can you find the trip that gives { $answer }?
trip-quest-own = Now find a trick that nobody showed you.
trip-won-shown = You did it! This is the trip that gives { $answer }.
trip-won-own = You did it! This trick is your own.

## The line over the shape. It should fit one line of a phone.

trip-task-start = Turn the shape, or flip it.
trip-task-away = Bring each digit home to its ring.
trip-task-home =
    { $moves ->
       *[other] Home in { $moves } moves!
    }
trip-task-step = Your trick, step { $step }

## The shape acts the trick out. $name is the name of a move.

trip-arrived = <b>You made a trick!</b> Your moves tell you what to subtract, and what to add up.
trip-stand-in = With { $number }, a subtraction goes below 0. So the shape will use { $other }.
trip-show-me = Show me how
trip-skip = Just the answer
trip-add-up = Add them up
trip-move-first = Your move “{ $name }” turns { $number } into { $moved }.
trip-move-later = Start from { $number } again. Your move “{ $name }” turns it into { $moved }.
trip-subtract = <b>Subtract { $moved }</b> from { $number }.
trip-subtract-smaller = <b>Subtract the smaller</b> from the larger.
trip-repeated = You made this move { $times } times, but one subtraction is enough.
trip-no-ride = It was your last move, so the answer goes straight in a box.
trip-ride-undone = The moves after it undo each other, so the answer goes straight in a box.
# $moves is one or more names of moves, joined by trip-then.
trip-ride = Now put { $result } on the shape, and make <b>the moves that came next</b>: { $moves }. Write { $boxed } in a box.
trip-ride-again = You made that move earlier too, with more moves still to come. So <b>keep moving { $result }</b>: { $moves }. Write { $boxed } in another box.
trip-box-counts = This box counts { $times } times.
trip-then = { $rest }, then { $next }

## The steps in short

trip-steps = The steps
trip-add-boxes = add up the boxes
# For screen readers, before the number in a box. $moves is a list of names of moves.
trip-spoken-ride = Then { $moves }. In the box:
trip-spoken-box = In the box:

## The finished trick

# Before an answer that has just joined the collection.
trip-news = New!
trip-always = Always <b>{ $answer }</b>.
# $clause is such as "the first digit is bigger than the last".
trip-always-if = Always <b>{ $answer }</b>, if { $clause }.
# Over the collection, which lists each answer under its fewest moves.
trip-shorter =
    { $moves ->
       *[other] A shorter trip, of { $moves } moves, gives { $answer } too.
    }
trip-save = Save

## The collection of the answers that trips give

collection-tally = Answers found: { $found } of { $all }
collection-moves =
    { $moves ->
       *[other] { $moves } moves
    }
# The row for answers that no other row has: those of longer trips, or of trips that come home twice.
collection-longer = others
collection-hidden =
    { $count ->
       *[other] { $count } hidden
    }
collection-rule = Each answer is in the row of its shortest trip. A trip that comes home twice is two tricks added up, and is left out.
