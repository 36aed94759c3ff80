## The screen, and its preview in Build

nav-cells = الخلايا
cells-title = ماذا يعطي كل عدد؟
cells-steps = الخطوات
cells-hide = أخفِ الألوان
cells-show-all = أظهر الكل
cells-cube = المكعب
cells-words = الكلمات
cells-preview = جرّب أي عدد
cells-open = شاهد الخلايا
cells-waiting = كل مربع يمثّل عددًا. عندما تكتمل خدعتك، سترى ما يعطيه كل عدد.
cells-framed = أعداد فيها { $clause }

## What the chosen number gives

cells-gives = العدد { $number } يعطي <b>{ $total }</b>.
cells-gives-formally = العدد { $number } يعطي <b>{ $total }</b>، لكن شكليًا فقط.
cells-gives-what = ماذا سيعطي العدد { $number }؟
cells-sum-below-zero = ناتج {"\u2066"}{ $sum }{"\u2069"} تحت الصفر.
cells-below-zero = العدد { $number } ينزل تحت الصفر.
cells-sum-too-long = عدد الأرقام في ناتج {"\u2066"}{ $sum }{"\u2069"} يزيد على { $digits }.
cells-too-long = مع { $number }، يطول ناتج إحدى العمليات كثيرًا.
cells-unfinished = الخدعة لم تكتمل بعد.
cells-no-trick = الأرقام لا تتلاشى، فليس للخلية جواب واحد.
cells-colours-only = اللون هنا يبيّن كيف يستلف العدد أو يحمل، لا ما يعطيه.
cells-tap-to-try = جرّب عددًا.

## Under the plot

cells-hint = كل مربع عدد، والخطوط السميكة تحيط بكل خلية. اضغط مربعًا أو صفًا من الجدول.
cells-hint-blank = اضغط عددًا لترى لونه. هل تستطيع تخمين الصورة كلها؟
cells-hint-slice = هل يهم { $place }؟ اضغط مخططًا صغيرًا في الأسفل لتغييره.
cells-lit-borrow = كلها تستلف في { $columns } فقط.
cells-lit-carry = كلها تحمل في { $columns } فقط.
cells-lit-neither = هذه لا تستلف ولا تحمل.
cells-lit-gold = كلها تستلف وتحمل بالطريقة نفسها.
cells-lit-count =
    { $cells ->
        [0] عددها <b>{ $count }</b>، منها <b>{ $here }</b> في هذه الشريحة.
        [1] في هذه الخلية الواحدة <b>{ $count }</b> إجمالًا، منها <b>{ $here }</b> في هذه الشريحة.
       *[other] في هذه الخلايا ({ $cells }) <b>{ $count }</b> إجمالًا، منها <b>{ $here }</b> في هذه الشريحة.
    }
cells-column-needs = بهذا الذهب تحتاج المنزلة إلى أعداد فيها { $clause }.
cells-column-always = بهذا الذهب لا تستبعد المنزلة أي عدد.
cells-column-bounds = تحتاج هذه المنزلة إلى { $bounds }، أي { $condition }.
cells-columns-some = اضغط منازل أخرى لتضييق النطاق.
cells-columns-all = كل المنازل معًا تترك خلية واحدة.
plot-spoken = كل مربع عدد. أفقيًا: { $across }. رأسيًا: { $up }. مفاتيح الأسهم تختار عددًا.
plot-slices-by = اختر { $place }:
plot-slice = {"\u200F"}{ $place }: { $digit }
plot-across = أفقيًا
plot-up = رأسيًا
plot-deep = الشرائح

## The working

cells-working = الحساب
cells-number = العدد
cells-step-by-step = خطوة بخطوة
cells-parts = الجزء
cells-column = ×{ $worth }
cells-your-number = عددك
cells-each-column = كل منزلة
cells-result = الناتج
cells-inequality = متى؟
cells-role =
    { $role ->
        [borrows] تستلف
        [lends] تُقرض
        [both] تُقرض وتستلف
        [carries] تحمل
        [receives] تتلقى حملًا
        [no-carry] بلا حمل
       *[no-borrow] بلا استلاف
    }
cells-always = دائمًا
cells-place =
    { $place ->
        [first] الأيسر
        [second] الثاني
        [third] الثالث
        [fourth] الرابع
        [middle] الأوسط
        [last] الأيمن
       *[later] الرقم { $position }
    }
cells-stops = إذن هذا العدد لا ينجح.
cells-boxes = الصناديق
cells-digits = الأرقام
cells-digits-cancel = مجموع الأرقام صفر في كل منزلة.
cells-digits-worth-nothing = الأرقام تتلاشى: { $sum }.
cells-digits-stay = الأرقام لا تتلاشى: { $sum }.
cells-gold-worth = قيمة الذهب { $sum }.
cells-define-moves = للعدد <m>v = { $letters }</m> يكون { $moves }.
cells-define = يؤثر <m>{ $g }</m> في الأرقام <m>v</m>. ويحمل <m>N</m> القيمة <m>cⱼ</m> من المنزلة <m>j</m> من اليسار، فيضيف متجه الحمل <m>{ $e }</m>. ثم يؤثر <m>{ $f }</m>، ويجمع <m>Φ</m> حسب القيمة المنزلية.
cells-reading-wrap = هنا <m>g·v</m> أقل من الصفر. بالالتفاف كما يفعل <m>N</m>: <b>{ $answer }</b>.
cells-reading-sign = بإبقاء الإشارة: <m>{ $answer }</m>.
cells-reading-swap = الأصغر من الأكبر: <m>{ $answer }</m>.
cells-use-swap = اطرح الأصغر من الأكبر
cells-use-wrap = توقف عن طرح الأصغر من الأكبر

## The table

table-name = الجدول
table-rows = جدول الخلايا
table-key = الأجوبة
table-about = الأعداد المتشابهة في الاستلاف تكوّن <b>خلية</b>: الذهب نفسه، والجواب نفسه.
table-invite = اضغط صفًا لإضاءته.
table-about-no-trick = الأعداد المتشابهة في الاستلاف والحمل تكوّن خلية واحدة.
table-about-symbols = أعداد <b>الخلية</b> تشترك في متجه الحمل <m>e</m>.
table-only-working = الناجح فقط
table-by-answer = حسب الجواب
table-cells = الخلايا
table-answer = الجواب
table-gold = الذهب
table-vector = متجه الحمل <m>e</m>
table-carries = قيم الحمل { $carries }
table-which = أي الأعداد
table-condition = الشرط على <m>{ $letters }</m>
table-tried = ما جُرّب
table-friendly = ملائمة للمتفرّج
table-here = في الشريحة
table-of-all = من { $all }
table-count = الأعداد
table-numbers =
    { $count ->
        [one] عدد واحد
        [two] عددان
        [few] { $count } أعداد
        [many] { $count } عددًا
       *[other] { $count } عدد
    }
table-folded = الخلايا: { $count }
table-more = و{ $count } غيرها
table-yes = ✓ نعم
table-fails = لا ينجح
table-no-trick = ليست خدعة
table-below-zero = تحت 0
table-too-long = طويل جدًا
table-gives-zero = يعطي 0
table-counting = جارٍ تجريب كل الأعداد
table-cover =
    { $cells ->
        [one] تغطي خلية واحدة الأعداد كلها، وعددها { $all }.
        [two] تغطي خليتان الأعداد كلها، وعددها { $all }.
        [few] تغطي { $cells } خلايا الأعداد كلها، وعددها { $all }.
       *[other] تغطي { $cells } خلية الأعداد كلها، وعددها { $all }.
    }
table-working =
    { $answers ->
        [0] لا ينجح أي عدد.
        [one] ينجح منها { $numbers }، وكلها تعطي الجواب نفسه.
        [two] ينجح منها { $numbers }، وتعطي جوابين مختلفين.
       *[other] ينجح منها { $numbers }، وعدد أجوبتها المختلفة { $answers }.
    }
table-answers-instead = { $cause } لذلك يعرض الجدول الأجوبة بدل الخلايا.
table-rest-works = ما زال المخطط يعمل، وكذلك خطوات العدد الواحد.
table-with-adding = كل جواب يشمل الخطوة الأخيرة: أضف { $number }.
table-with-taking = كل جواب يشمل الخطوة الأخيرة: اطرح { $number }.
table-cannot-swap = لا يمكن هنا طرح الأصغر من الأكبر: قلب عملية طرح واحدة يمنع تلاشي الأرقام.
table-swapped = تشير النجمة إلى عملية طرح مقلوبة، يُطرح فيها الأصغر من الأكبر.
table-base = الشروط وعدد الأعداد بالأساس 10، وكل ما عداها بالأساس { $base }.
table-gold-means = <b>الذهب</b> هو ما تأخذه المنزلة أو تعطيه عند الاستلاف أو الحمل. وقد يتساوى ذهب خليتين في القيمة.
table-signs = العلامة ≤ تعني «أصغر من أو يساوي»، والعلامة ≥ تعني «أكبر من أو يساوي».
table-formal = الجواب المخطط شكلي فقط: <m>c₁ ≠ 0</m>، فيكون <m>g·v</m> تحت الصفر أو أطول من اللازم، ويجعله <m>N</m> يلتف.

## The table as a file

files-download = تنزيل
files-title = نزّل الجدول
files-all-rows = يضم كل ملف جميع الصفوف برموز البحث، مهما كان ترتيب الجدول أو تصفيته هنا.
files-csv = الجدول، لبرامج جداول البيانات
files-semicolons = CSV بفواصل منقوطة
files-semicolons-about = لبرنامج جداول يكتب النصف 0,5
files-json = العلاقة وجدولها، للبرمجة
files-latex = الجدول كما في البحث
files-only-answers = الخلايا أكثر من أن تُسرد، لذلك في هذه الجداول صف لكل جواب.
files-large = سيكون حجم الملف نحو { $megabytes } ميغابايت، وقد يستغرق إعداده بعض الوقت.
files-anyway = نزّله على أي حال
files-writing = جارٍ إعداد الملف

## The cube of all three-digit numbers

cube-letters = كل حرف خلية:
cube-apart = فكّكه
cube-only-working = أخفِ ما لا ينجح
cube-drag = اسحب لتدويره.
cube-slice = الأحمر يبيّن الشريحة.
cube-turn = دوّر المكعب
cube-waiting = جارٍ بناء المكعب.
cube-spoken = مكعب فيه قطعة لكل عدد. القطع الظاهرة: { $numbers }. الخلايا الظاهرة: { $cells }. أفقيًا { $across }، ورأسيًا { $up }، ونحوك { $deep }. العدد { $number } في الخلية { $cell }. دوّر المكعب بمفاتيح الأسهم.
