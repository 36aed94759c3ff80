## Two moves make one. $name, $first, $then and $same are the names of moves.

moves-heading = حركتان تصنعان واحدة
moves-which = أي حركة تفعل ذلك <b>وحدها</b>؟
moves-guesses = حركات تختار منها
moves-missed = حركة «{ $name }» تعطي { $number }. جرّب غيرها!
moves-same = هذا مثل حركة <b>{ $name }</b> تمامًا.
moves-undone = الحركة الثانية <b>تلغي</b> الأولى.
moves-trip-of-three = والآن تعيده حركة «{ $name }» إلى البيت. هذه الرحلة خدعة: كل عدد تتناقص أرقامه من اليسار، مثل { $number }، يعطي <b>{ $answer }</b>.
moves-trip-of-two = إذن عادت الأرقام إلى البيت. هذه الرحلة خدعة: كل عدد تتناقص أرقامه من اليسار، مثل { $number }، يعطي <b>{ $answer }</b>.
moves-open = افتح الخدعة
moves-show = أظهر

## The table

moves-table = الجدول
moves-found = وجدت { $found } من { $all }
moves-whole = أظهر الكل
moves-first = أولًا
moves-then = ثم
moves-square-move = أولًا { $first }، ثم { $then }: { $same }
moves-square = أولًا { $first }، ثم { $then }: { $same }. والجواب { $answer }
moves-square-blank = أولًا { $first }، ثم { $then }: لم تجدها بعد

## The paper's recipe, with Symbols on. $fact is an equation such as ρ∘μ3 = μ2.

moves-recipe = {"\u200F\u2066"}{ $fact }{"\u2069"}. كل حقيقة <m>p∘q = r</m> تعطي <m>(1 − r) + p∘(q − p⁻¹) = 0</m>.
moves-recipe-other-sign = { moves-recipe } هنا غُيّرت إشارتا الجزء الثاني، ليبقى فوق الصفر.
moves-recipe-fails = { moves-recipe } هنا لا توجد خلية ملائمة للمتفرّج.
moves-recipe-undone = {"\u200F\u2066"}{ $fact }{"\u2069"}، فلا تعطي طريقة البحث شيئًا. وبدلًا منها تعطي الزمرة الجزئية التي يولّدها <m>p</m> خدعة.
moves-recipe-gives = {"\u200F\u2066"}{ $relation }{"\u2069"} تعطي { $answer }
