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
trip-why-home = لماذا يجب أن يعود إلى البيت؟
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
trip-task-step = خدعتك، الخطوة { $step }

## The shape acts the trick out. A take-away is a subtraction.

trip-arrived = <b>صنعت خدعة!</b> حركاتك تخبرك ماذا تطرح وماذا تجمع.
trip-stand-in = مع { $number } تنزل إحدى عمليات الطرح تحت 0. لذلك سيستخدم الشكل { $other }.
trip-show-me = أرني كيف
trip-skip = الجواب فقط
trip-add-up = اجمعها
trip-move-first = حركتك «{ $name }» تحوّل { $number } إلى { $moved }.‏
trip-move-later = ابدأ من { $number } مرة أخرى. حركتك «{ $name }» تحوّله إلى { $moved }.‏
trip-subtract = <b>اطرح { $moved }</b> من { $number }.
trip-subtract-smaller = <b>اطرح الأصغر</b> من الأكبر.
trip-repeated = عدد مرات هذه الحركة { $times }، لكن عملية طرح واحدة تكفي.
trip-no-ride = كانت هذه حركتك الأخيرة، فيوضع الناتج في صندوق مباشرة.
trip-ride-undone = الحركات التي بعدها يلغي بعضها بعضًا، فيوضع الناتج في صندوق مباشرة.
trip-ride = ضع الآن { $result } على الشكل، ونفّذ <b>الحركات التي تلتها</b>: { $moves }. اكتب { $boxed } في صندوق.
trip-ride-again = نفّذت تلك الحركة من قبل أيضًا، وبقيت بعدها حركات أكثر. لذلك <b>تابِع تحريك { $result }</b>: { $moves }. اكتب { $boxed } في صندوق آخر.
trip-box-counts = عدد مرات احتساب هذا الصندوق: { $times }.‏
trip-then = { $rest }، ثم { $next }

## The sums

trip-steps = الخطوات
trip-add-boxes = اجمع ما في الصناديق
trip-spoken-ride = ثم { $moves }. في الصندوق:
trip-spoken-box = في الصندوق:

## The finished trick

trip-news = جديد!
trip-always = الناتج دائمًا <b>{ $answer }</b>.
trip-always-if = الناتج دائمًا <b>{ $answer }</b> عندما { $clause }.
trip-shorter =
    { $moves ->
        [two] هناك رحلة أقصر، من حركتين، تعطي { $answer } أيضًا.
        [few] هناك رحلة أقصر، من { $moves } حركات، تعطي { $answer } أيضًا.
       *[other] هناك رحلة أقصر، من { $moves } حركة، تعطي { $answer } أيضًا.
    }
trip-save = احفظ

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
