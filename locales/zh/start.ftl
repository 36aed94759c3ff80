### trick 魔术 · answer 答案

language-name = 简体中文
language-direction = ltr

start-title = 数字魔术
start-loading = 正在加载数字魔术…

start-no-javascript = 数字魔术需要 JavaScript，但它被关闭了。
start-no-script = 数字魔术无法启动：脚本被拦截或不存在。Content-Security-Policy 必须允许 default-src 'self' 和 script-src 'self' 'wasm-unsafe-eval'。
start-no-slash = 如果网址末尾没有斜杠（/），请加上。
start-too-old = 这个浏览器太旧，无法运行数字魔术。需要 Safari 15.4、Firefox 98、Chrome 88 或更新的版本，并开启 WebAssembly。
start-no-wasm = 数字魔术需要 WebAssembly，但它已被关闭。在 iPhone、iPad 或 Mac 上，这是锁定模式造成的。要在 Safari 中允许本网站，请打开地址栏里的页面菜单，选择“网站设置”，然后关闭锁定模式。
start-connection = 数字魔术没能加载。请检查网络，稍后再试。
start-stalled = 已经有一会儿没有收到数据了。请检查网络，继续等待或重新加载。
start-replaced = 加载到的内容不是数字魔术。可能是被网络过滤器拦截了，也可能是本网站有文件损坏。
start-refused = 本网站没有发送数字魔术的某个文件。文件不存在，或网站不接受这种文件类型。
start-policy = 本网站的 Content-Security-Policy 拦截了数字魔术。它必须允许 default-src 'self' 和 script-src 'self' 'wasm-unsafe-eval'。
start-no-origin = 从磁盘或沙盒框架中打开时，只能使用数字魔术的单文件版 number-tricks.html。
start-stopped = 抱歉，数字魔术停止运行了。你的魔术还保存在网址里，重新加载就会回来。

start-reload = 重新加载
start-one-file = 打开单文件版
