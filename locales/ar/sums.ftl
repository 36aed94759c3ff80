## Change the sums: the shape and its tiles

build-picker = غيّر العمليات
build-to-trip = حرّك الشكل
build-digits-in-base = { build-digits }، الأساس { $base }
build-number = عددي
build-number-padded = مع أصفار على اليسار يصبح { $number }.
build-number-new = عددك الآن { $number }.
build-use-digits =
    { $digits ->
        [two] استخدم رقمين
        [few] استخدم { $digits } أرقام
       *[other] استخدم { $digits } رقمًا
    }
build-tiles = الحركات
build-tile = {"\u200F"}{ $name }، { $number }

## The sums come in pairs: the first uses the starting number, and the second uses the first one's answer.

build-trick = خدعتك
build-step = الخطوة { $step }
build-steps = الخطوات من { $first } إلى { $last }
build-sum =
    { $sum ->
        [first] العملية الأولى
       *[second] العملية الثانية
    }
build-sum-of-pair = الزوج { $pair }، { build-sum }
build-use-starting = استخدم عدد البداية
build-use-starting-again = عدد البداية مرة أخرى
build-use = استخدم الآن { $number }
build-use-answer = استخدم الآن هذا الجواب
build-use-box = ضع هذا الجواب في صندوق
build-use-unchanged = أبقِ هذا الجواب
build-empty = اضغط هنا لتملأ هذه العملية.
build-empty-active = اضغط الحركات لتضعها هنا.
build-more-terms = و{ $terms } غيرها
build-change-sign = غيّر الإشارة
build-one-fewer = أنقص واحدة
build-remove = احذف
build-below-zero = هذا أقل من الصفر.
build-too-long = عدد أرقامه يزيد على { $digits }.
build-swapped = أقل من الصفر، فنطرح الأصغر من الأكبر: { $number }.
build-output = مُخرَج <m>N</m> هو { $number }.
build-use-number = جرّب { $number }
build-add-up = اجمع

## The verdict

build-multiplying = فكّ الأقواس
build-cancels = تتلاشى أرقامك كلها، فلا يأتي الجواب إلا من الاستلاف أو الحمل:
build-digits-cancel = هذه لا تُشطب أزواجًا، لكن أرقامها تتلاشى:
build-left-over = خطواتك دون استلاف أو حمل. في الخدعة تتلاشى كلها:
build-products = كل الأعداد: { $products }. الباقي منها: { $left }.

## Hints. $tile is the name of a move.

build-hint-to-go =
    { $tiles ->
        [one] تلميح: بقيت حركة واحدة
        [two] تلميح: بقيت حركتان
        [few] تلميح: بقيت { $tiles } حركات
       *[other] تلميح: بقيت { $tiles } حركة
    }
build-hint-put-in = اضغط حركة <b>{ $tile }</b> لتضعها في العملية.
build-hint-take-out = اضغط حركة <b>{ $tile }</b> لتخرجها من العملية.
build-hint-alter = اضغط حركة <b>{ $tile }</b> لتغيّرها في العملية.

## The tools

build-more = المزيد
build-redo = إعادة
build-add-sums = أضف عمليتين
build-remove-sums = احذف هاتين العمليتين
build-finish = أكملها لي
build-type-it = اكتبها

## The headline

headline-name = الخدعة في جملة واحدة
headline-always = { $ask } تحصل دائمًا على <b>{ $answer }</b>.
headline-pick = اختر { $letters }، والشرط: { $condition }. تحصل دائمًا على <b>{ $answer }</b>.
headline-cancel = الأرقام تتلاشى.
headline-no-number = الأرقام تتلاشى، لكن لا ينجح أي عدد.
headline-none-works = كل عدد ينزل تحت الصفر أو يطول كثيرًا أو ينتهي إلى 0.
headline-unfinished = لم تكتمل بعد.
headline-aim = ضع حركات في كل عملية. في الخدعة، تنتهي أعداد كثيرة مختلفة إلى الجواب نفسه.
headline-no-trick = ليست خدعة بعد.
headline-witness = العدد { $one } يعطي { $first }، لكن البدء من { $other } يعطي { $second }.
headline-totals-differ = الأعداد المختلفة تعطي أجوبة مختلفة.
headline-before-last-step = قبل الخطوة الأخيرة: { $pattern }
headline-left-over-remark = من دون حمل، يبقى من الأرقام { $rest }. { $example }
headline-left-over-by = مع العدد { $number } يكون ذلك { $sum }.
headline-keep = احفظ
headline-perform = اعرضها

## Type it

typing-label = العلاقة
typing-example = اكتب علاقة، مثل { $one } أو { $other }. وتُقبل صيغة LaTeX أيضًا.
typing-reading = جارٍ القراءة
typing-read-as = قُرئت هكذا:
typing-use = استخدم هذه العلاقة
typing-unfinished = القوس الأيمن هو g، والباقي f. وما يساوي 0 منهما عملية فارغة.
typing-order = هنا يُطبَّق العامل الذي على يمين * أولًا. أما GAP وSage فيضربان بالترتيب المعاكس.
typing-use-order = استخدم ترتيبهما
typing-last-stays = تبقى ظاهرةً آخرُ علاقة أمكنت قراءتها.
typing-other-length =
    { $digits ->
        [two] اقرأها على رقمين
        [few] اقرأها على { $digits } أرقام
       *[other] اقرأها على { $digits } رقمًا
    }
typing-define = تصبح صفرية مع { $definition }. استخدم ذلك
typing-clear-denominators = تخلّص من المقامات
typing-use-letters = اكتبها بالحروف

## More digits, bases and moves

more-family = خدع مثل العكس والتدوير تنجح مهما كان عدد الأرقام. أما غيرها فيُمسح، وزر «{ build-undo }» يعيده.
more-own-tile = اصنع حركتك
more-tile-how = اضغط رقمين لتبدّل بينهما، وكرّر كما تشاء.
more-tile-effect = حركة «{ $name }» تحوّل { $from } إلى { $to }.
more-tile-use = ضعها في العملية

## Ways to finish it. $sum says which sum of a pair is meant.

finish-find = جِد { build-sum }
finish-nothing-yet = ضع حركة أو اثنتين في العملية الأولى. ثم ارجع إلى هنا لنجد لك الباقي.
finish-searching = جارٍ البحث
finish-no-part = يمكن لعمليتين أخريين أن تجعلا هذا يتلاشى، لكن لن ينجح أي عدد. غيّر إشارة وحاول من جديد.
finish-none-works = يمكن جعل { build-sum } تتلاشى، لكن كل عدد سينزل تحت الصفر أو يطول كثيرًا أو ينتهي إلى 0.
finish-cannot = لا شيء يجعل { build-sum } تتلاشى. فما تفعله يمكن الرجوع عنه، ولذلك لا يضيع أثر الأرقام أبدًا.
finish-left-over = مهما وضعنا في { build-sum }، لا يتلاشى ما تتركه العمليات الأخرى.
finish-change = غيّر { build-sum } تغييرًا بسيطًا
