## A trip: the shape is moved until every digit is home again, in its ring.

trip-shape = The shape
trip-which-shape = Shape
trip-number = My number
trip-moves = Moves
trip-new = New trip
trip-so-far = Your trip
trip-trick = Your trick
trip-change-sums = Change the sums
trip-change-or-type = Change the sums, or type them
trip-too-long = What a long trip! { $most } moves is as far as one can go. Undo a move, or start a new trip.
trip-rule = Move the shape, bring it home, and you have a number trick.
trip-quest-shown = Can you find the trip that makes { $answer }?
trip-quest-own = Now find a trick that nobody showed you.
trip-won-shown = You did it! This is the trip that makes { $answer }.
trip-won-own = You did it! This trick is your own.

## The line over the shape. It should fit one line of a phone. $name is the name of a move.

trip-task-start = Turn the shape, or flip it.
trip-task-away = Bring each digit home to its ring.
trip-task-home =
    { $moves ->
       *[other] Home in { $moves } moves!
    }
trip-task-subtract = Move { $which } of { $moves }: { $name }
trip-task-ride = Now { $result } rides the shape
trip-task-short = One move from home

## The shape acts the trick out. A take-away is a subtraction.

trip-arrived =
    { $moves ->
       *[other] <b>You made a trick!</b> Your { $moves } moves make { $moves } take-aways.
    }
trip-stand-in = With { $number }, one of them goes below zero. So the shape will use { $other }.
trip-show-me = Show me how
trip-skip = Just the answer
trip-add-up = Add them up
trip-move-first = Each move gets its own take-away. Move 1 makes { $number } into { $moved }.
trip-move-later = Each take-away shows what one move does to your starting number. So move { $which } starts from { $number } too, and makes { $moved }.
trip-subtract = <b>Take { $moved } away</b> from { $number }.
trip-subtract-smaller = <b>Take the smaller</b> from the larger.
trip-no-ride = No moves are left, so the answer goes straight in a box.
# $moves is one or more names of moves, joined by trip-then.
trip-ride = The answer, { $result }, gets on the shape. It makes <b>the rest of your moves</b>: { $moves }. Put { $boxed } in a box.
trip-then = { $rest }, then { $next }

## The sums

trip-sums = The sums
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
trip-gives = { $number } gives <b>{ $total }</b>
trip-misfit = { $number } breaks that rule, and gives { $total }.
trip-misfit-below = { $number } breaks that rule: a take-away goes below zero.
trip-misfit-lucky = { $number } breaks that rule, but works too.
# Over the collection, which lists each answer under its fewest moves.
trip-shorter =
    { $moves ->
       *[other] A shorter trip, of { $moves } moves, makes { $answer } too.
    }
trip-use = Use { $number }
trip-save = Save
# $plus may be negative.
trip-plus = In a friend’s show, a last step changes the total by { $plus }.

## The same trip without its last move

trip-stop-early = What if I stop early?
trip-short-title = No trick: the totals differ.
# $stopped is the number that the shape shows.
trip-short = The shape shows { $stopped }, so <b>{ $number } − { $stopped }</b> stays in the total, and that changes with your number. At home it is { $number } − { $number }, which is nothing.
trip-go-home = Bring it home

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
