## Try any number. $sum is such as 258 − 852.

try-name = جرّب أي عدد
try-waiting = كل مربع يمثّل عددًا. عندما تكتمل خدعتك، سترى ما يعطيه كل عدد.
try-gives = العدد { $number } يعطي <b>{ $total }</b>.
try-sum-below-zero = ناتج {"\u2066"}{ $sum }{"\u2069"} تحت الصفر.
try-below-zero = مع { $number }، تنزل إحدى العمليات تحت الصفر.
try-sum-too-long = عدد الأرقام في ناتج {"\u2066"}{ $sum }{"\u2069"} يزيد على { $digits }.
try-too-long = مع { $number }، يطول ناتج إحدى العمليات كثيرًا.
try-zero = مع { $number }، تنتهي العمليات إلى 0.

## The key to the plot, which is the table in words

key-name = الأجوبة
key-examples = من أعداده
key-framed = أعداد فيها { $clause }
key-same-total = المجموع نفسه الذي يعطيه { $number }
key-other-totals = مجاميع أخرى، أو لا مجموع
key-failing = هذه الأعداد لا تنجح
key-count =
    { $count ->
        [one] عدد واحد
        [two] عددان
        [few] { $count } أعداد
        [many] { $count } عددًا
       *[other] { $count } عدد
    }
key-carries = يبقى من الاستلاف والحمل:

## The paper's table

table-rows = جدول الخلايا
table-what-cells = الأعداد المتشابهة في الاستلاف والحمل تكوّن خلية واحدة.
table-cells = الخلايا
table-condition = شرط الأرقام {"\u2066"}{ $letters }{"\u2069"}
table-answer = الجواب
table-vector = متجه الحمل
table-carries = قيم الحمل c
table-count = الأعداد
table-works = تنجح؟
table-cell-named = الخلية { $name }
table-answer-named = الجواب { $answer }
table-yes = ✓ نعم
table-not-yet = ليس بعد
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
        [0] لا يوجد جواب يمكن عرضه.
        [one] يمكن عرض جواب واحد. الأعداد التي تعطيه: { $numbers }.
        [two] يمكن عرض جوابين مختلفين. الأعداد التي تعطيهما: { $numbers }.
       *[other] الأجوبة المختلفة التي يمكن عرضها: { $answers }. الأعداد التي تعطيها: { $numbers }.
    }
table-answers-instead = { $cause } لذلك يعرض الجدول الأجوبة بدل الخلايا.
table-rest-works = ما زال المخطط يعمل، وكذلك خطوات العدد الواحد.
table-with-adding = كل جواب يشمل الخطوة الأخيرة: أضف { $number }.
table-with-taking = كل جواب يشمل الخطوة الأخيرة: اطرح { $number }.
table-only-working = الناجح فقط
table-by-answer = حسب الجواب
table-cannot-swap = لا يمكن هنا طرح الأصغر من الأكبر: قلب عملية طرح واحدة يمنع الأرقام من التلاشي. لذلك تلتف الأعداد.

## The plot. $across, $up and $place are each a digit-label.

plot-axes-only = أفقيًا: { $across }. رأسيًا: { $up }.
plot-spoken = كل مربع يمثّل عددًا. { $axes } اختر عددًا بمفاتيح الأسهم.
plot-names = معنى الأعداد التي في المربعات
plot-more = طرق عرض أخرى
plot-slices-by = شريحة لكل قيمة يأخذها { $place }
plot-slice = {"\u200F"}{ $place }: { $digit }
plot-across = أفقيًا
plot-up = رأسيًا
plot-deep = الشرائح
plot-decrease = أنقص { $place }
plot-increase = زِد { $place }
