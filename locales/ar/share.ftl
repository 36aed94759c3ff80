## Ways to share

share-ways = طرق المشاركة
share-link = رابط
share-embed = ضعها في صفحة ويب
share-downloads = تنزيل
share-keep = احفظ
share-counting = جارٍ التحضير

## Amaze a friend. A child reads these alone.

share-amaze-about = أرسل هذا الرابط إلى صديقك. سيرشده الرابط خطوة بخطوة، ثم يكشف له جوابه.
share-title = أعطِ خدعتك اسمًا
share-spoiler = هذا الاسم يكشف الجواب. يخفيه العرض حتى النهاية، لكن صديقك قد يقرؤه في الرابط.
share-send = أرسلها
share-for-a-friend = الرابط لصديقك
share-copy-link = انسخ الرابط
share-beside-me = أجرّبها على صديق بجانبي

## Links

share-this-screen = رابط هذه الشاشة
share-no-code = هذا الرابط أطول من أن يسعه رمز QR.
share-no-tabs = هذا الإطار يمنع فتح علامات تبويب جديدة. انسخ الرابط والصقه في واحدة.

## An embed, for someone's own web page

share-figures = رسم واحد
share-figure-shape = الشكل
share-figure-table = الجدول
share-figure-slice = المخطط
share-figure-cube = المكعب
share-figure-carrying = الاستلاف
share-figure-moves = الحركات
share-figure-why = لماذا؟
share-figure-growth = النمو
share-screens = أو شاشة كاملة
share-frame-title = {"\u200F"}{ $trick }: { $subject }
share-in-base = { $name }، في الأساس { $base }‏
share-magic = نفّذ الخدعة على قارئي
share-theme = المظهر
share-system = تلقائي
share-light = فاتح
share-dark = داكن
share-labels = الكتابة
share-words = الكلمات
share-picker = اسمح للقرّاء بتغيير الخدعة
share-fit = لائم الارتفاع
share-join = اربطه ببقية أشكال المقال
share-caption = تعليقك الخاص
share-snippet = الصق هذا في صفحتك
share-copy-snippet = انسخ الشيفرة
share-hosts = بعض المواقع يحذف هذه الشيفرة، مثل WordPress.com في باقاته الأرخص. انشر فيها الرابط أو صورة.
share-article = شاهد مقالة فيها ستة رسوم.
share-preview = معاينة
share-stand-in = خدعتك لم تكتمل بعد، لذلك نعرض خدعة ناجحة.

## Files

share-pictures = صورة
share-pictures-about = تُحفظ كما تراها، مع مفتاحها. صيغة PNG تناسب معظم الاستخدامات، وصيغة SVG تبقى واضحة بأي حجم.
share-no-picture = لا توجد في هذه الشاشة صورة للحفظ. افتح خدعة، ثم حاول مرة أخرى.
share-save-png = احفظ PNG
share-save-svg = احفظ SVG
share-picture-moves = الحركات: { $moves }.
share-picture-failed = لا يسمح هذا المتصفح أو هذا الموقع بإنشاء الصورة.
share-table = الجدول
share-saved = ابحث عن { $name } في التنزيلات.
share-as-picture = هذه الصفحة داخل إطار قد يمنع التنزيل. انقر الصورة بالزر الأيمن لتنسخها.
