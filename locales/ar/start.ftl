### trick خدعة · number عدد · answer جواب

language-name = العربية
language-direction = rtl

start-title = خدع الأعداد
start-loading = جارٍ تحميل خدع الأعداد…

start-no-javascript = يحتاج تطبيق «خدع الأعداد» إلى JavaScript، وهي معطّلة.
start-no-script = تعذّر تشغيل «خدع الأعداد»: ملفه البرمجي محظور أو مفقود. يجب أن تسمح سياسة Content-Security-Policy بـ ⁦default-src 'self'⁩ و ⁦script-src 'self' 'wasm-unsafe-eval'⁩.
start-no-slash = إذا لم ينتهِ العنوان بشرطة مائلة (/) فأضفها.
start-too-old = هذا المتصفح أقدم من أن يشغّل «خدع الأعداد». يلزم Safari 15.4 أو Firefox 98 أو Chrome 88 أو أحدث، مع تفعيل WebAssembly.
start-no-wasm = يحتاج «خدع الأعداد» إلى WebAssembly، وهو معطّل. على iPhone أو iPad أو Mac يعطّله «نمط المنع». للسماح لهذا الموقع في Safari، افتح قائمة الصفحة في شريط العنوان، واختر «إعدادات موقع الويب»، ثم أوقف «نمط المنع».
start-connection = لم يصل تطبيق «خدع الأعداد». تحقّق من الاتصال، ثم حاول بعد قليل.
start-stalled = لم يصل شيء منذ مدة. تحقّق من الاتصال، ثم انتظر أو أعد التحميل.
start-replaced = وصل شيء آخر بدل «خدع الأعداد». ربما يحجبه مرشّح للمواقع، أو تلف ملف في هذا الموقع.
start-refused = لا يرسل هذا الموقع أحد ملفات «خدع الأعداد». الملف مفقود، أو الموقع يرفض نوعه.
start-policy = سياسة Content-Security-Policy في هذا الموقع تحظر «خدع الأعداد». يجب أن تسمح بـ ⁦default-src 'self'⁩ و ⁦script-src 'self' 'wasm-unsafe-eval'⁩.
start-no-origin = من القرص أو داخل إطار معزول، لا يعمل «خدع الأعداد» إلا بنسخة الملف الواحد number-tricks.html.
start-stopped = عذرًا، توقّف «خدع الأعداد». خدعتك محفوظة في العنوان، وتعود عند إعادة التحميل.

start-reload = أعد التحميل
start-one-file = افتح نسخة الملف الواحد
