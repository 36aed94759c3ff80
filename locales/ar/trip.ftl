## A trip: the shape is moved until every digit is home again, in its ring.

trip-shape = الشكل
trip-which-shape = الشكل
trip-number = عددي
trip-moves = الحركات
trip-new = رحلة جديدة
trip-so-far = رحلتك
trip-trick = خدعتك
trip-change-sums = غيّر العمليات
trip-change-or-type = غيّر العمليات أو اكتبها
trip-too-long = يا لها من رحلة طويلة! أقصى عدد للحركات { $most }. تراجع عن حركة، أو ابدأ رحلة جديدة.
trip-rule = حرّك الشكل، ثم أعده إلى البيت لتحصل على خدعة أعداد.
trip-quest-shown = هل تستطيع إيجاد الرحلة التي تعطي { $answer }؟
trip-quest-own = والآن جِد خدعة لم يدلّك عليها أحد.
trip-won-shown = أحسنت! هذه هي الرحلة التي تعطي { $answer }.
trip-won-own = أحسنت! هذه خدعتك أنت.

## The line over the shape. It should fit one line of a phone. $name is the name of a move.

trip-task-start = دوّر الشكل، أو اقلبه.
trip-task-away = أعد كل رقم إلى بيته، داخل حلقته.
trip-task-home =
    { $moves ->
        [two] عدت إلى البيت بحركتين!
        [few] عدت إلى البيت في { $moves } حركات!
       *[other] عدت إلى البيت في { $moves } حركة!
    }
trip-task-subtract = الحركة { $which } من { $moves }: { $name }
trip-task-ride = الآن نضع { $result } على الشكل
trip-task-short = بينك وبين البيت حركة واحدة

## The shape acts the trick out. A take-away is a subtraction.

trip-arrived =
    { $moves ->
        [two] <b>صنعت خدعة!</b> حركتاك تعطيان عمليتي طرح.
        [few] <b>صنعت خدعة!</b> { $moves } حركات تعطي { $moves } عمليات طرح.
       *[other] <b>صنعت خدعة!</b> { $moves } حركة تعطي { $moves } عملية طرح.
    }
trip-stand-in = مع { $number }، تنزل إحدى العمليات تحت الصفر. لذلك سيستخدم الشكل { $other }.
trip-show-me = أرني كيف
trip-skip = الجواب فقط
trip-add-up = اجمعها
trip-move-first = لكل حركة عملية طرح. الحركة 1 تحوّل { $number } إلى { $moved }.
trip-move-later = كل عملية طرح تبيّن ما تفعله حركة واحدة بعدد البداية. لذلك تبدأ الحركة { $which } أيضًا من { $number }، وتعطي { $moved }.
trip-subtract = <b>اطرح { $moved }</b> من { $number }.
trip-subtract-smaller = <b>اطرح الأصغر</b> من الأكبر.
trip-no-ride = لم تبقَ حركات، فيدخل الجواب الصندوق مباشرة.
trip-ride = نضع الجواب { $result } على الشكل، وننفّذ <b>بقية حركاتك</b>: { $moves }. ضع { $boxed } في صندوق.
trip-then = { $rest }، ثم { $next }

## The sums

trip-sums = العمليات
trip-add-boxes = اجمع ما في الصناديق
trip-spoken-ride = ثم { $moves }. في الصندوق:
trip-spoken-box = في الصندوق:

## The finished trick

trip-news = جديد!
trip-always = الناتج دائمًا <b>{ $answer }</b>.
trip-always-if = الناتج دائمًا <b>{ $answer }</b> عندما { $clause }.
trip-gives = { $number } يعطي <b>{ $total }</b>
trip-misfit = العدد { $number } يخالف هذا الشرط، ويعطي { $total }.
trip-misfit-below = العدد { $number } يخالف هذا الشرط: ناتج إحدى عمليات الطرح أقل من صفر.
trip-misfit-lucky = العدد { $number } لا يحقّق هذا الشرط، لكنه ينجح أيضًا.
trip-shorter =
    { $moves ->
        [two] هناك رحلة أقصر، من حركتين، تعطي { $answer } أيضًا.
        [few] هناك رحلة أقصر، من { $moves } حركات، تعطي { $answer } أيضًا.
       *[other] هناك رحلة أقصر، من { $moves } حركة، تعطي { $answer } أيضًا.
    }
trip-use = استخدم { $number }
trip-save = احفظ
trip-plus = في العرض لصديقك، تغيّر خطوة أخيرة المجموع بمقدار {"\u2066"}{ $plus }{"\u2069"}.

## The same trip without its last move

trip-stop-early = ماذا لو توقفت مبكرًا؟
trip-short-title = ليست خدعة: المجاميع مختلفة.
trip-short = على الشكل { $stopped }، فيبقى <b>{"\u2066"}{ $number } − { $stopped }{"\u2069"}</b> في المجموع، وهذا يتغيّر بتغيّر عددك. أما في البيت فهو {"\u2066"}{ $number } − { $number }{"\u2069"}، أي صفر.
trip-go-home = أعده إلى البيت

## The collection of the answers that trips give

collection-tally = الأجوبة المكتشفة: { $found } من { $all }
collection-moves =
    { $moves ->
        [two] حركتان
        [few] { $moves } حركات
       *[other] { $moves } حركة
    }
collection-longer = أخرى
collection-hidden = المخفي: { $count }
collection-rule = كل جواب في صف أقصر رحلة إليه. والرحلة التي تعود إلى البيت مرتين هي مجموع خدعتين، فلا تُحسب.
