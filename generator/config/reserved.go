package config

import (
	"go/token"
	"regexp"

	"github.com/ropgen/ropgen/generator/names"
)

var (
	javaKeywords = names.SetOf(`abstract assert boolean break byte case catch char class const continue default do double
		else enum extends false final finally float for goto if implements import instanceof int interface long native new
		null package private protected public return short static strictfp super switch synchronized this throw throws
		transient true try void volatile while _`)
	pythonKeywords = names.SetOf(`False None True and as assert async await break class continue def del elif else except
		finally for from global if import in is lambda nonlocal not or pass raise return try while with yield`)
	// A package with one of these names would hide, or be hidden by, something that it needs.
	goTaken = names.SetOf(`main init rop documentation internal vendor testdata context time fmt log os errors io strings bytes
		json slog any append bool byte cap clear close comparable complex copy delete error false float32 float64 imag int int32
		int64 iota len make max min new nil panic print println real recover rune string true uint client ctx err result`)
	pythonTaken = names.SetOf(`abc aifc annotationlib antigravity argparse array ast asynchat asyncio asyncore atexit
		audioop base64 bdb binascii bisect builtins bz2 cProfile calendar cgi cgitb chunk cmath cmd code codecs codeop
		collections colorsys compileall compression concurrent configparser contextlib contextvars copy copyreg crypt
		csv ctypes curses dataclasses datetime dbm decimal difflib dis distutils doctest email encodings ensurepip enum
		errno faulthandler fcntl filecmp fileinput fnmatch fractions ftplib functools gc genericpath getopt getpass
		gettext glob graphlib grp gzip hashlib heapq hmac html http idlelib imaplib imghdr imp importlib inspect io
		ipaddress itertools json keyword lib2to3 linecache locale logging lzma mailbox mailcap marshal math mimetypes
		mmap modulefinder msilib msvcrt multiprocessing netrc nis nntplib nt ntpath nturl2path numbers opcode operator
		optparse os ossaudiodev pathlib pdb pickle pickletools pipes pkgutil platform plistlib poplib posix posixpath
		pprint profile profiling pstats pty pwd py_compile pyclbr pydoc pydoc_data pyexpat queue quopri random re
		readline reprlib resource rlcompleter runpy sched secrets select selectors shelve shlex shutil signal site smtpd
		smtplib sndhdr socket socketserver spwd sqlite3 sre_compile sre_constants sre_parse ssl stat statistics string
		stringprep struct subprocess sunau symtable sys sysconfig syslog tabnanny tarfile telnetlib tempfile termios
		textwrap this threading time timeit tkinter token tokenize tomllib trace traceback tracemalloc tty turtle
		turtledemo types typing unicodedata unittest urllib uu uuid venv warnings wave weakref webbrowser winreg
		winsound wsgiref xdrlib xml xmlrpc zipapp zipfile zipimport zlib zoneinfo`,
		`anyio certifi example examples exceptiongroup h11 httpcore httpx idna pip setuptools sniffio test tests
		typing_extensions`)
	nodeTaken = names.SetOf(`assert async_hooks buffer child_process cluster console constants crypto dgram
		diagnostics_channel dns domain events fs http http2 https inspector module net node_modules os path perf_hooks
		process punycode querystring readline repl stream string_decoder sys timers tls trace_events tty typescript url
		util v8 vm wasi worker_threads zlib`)
)

// majorVersion is what Go takes for a version at the end of a module path.
var majorVersion = regexp.MustCompile(`^v\d+$`)

func isTaken(name string) bool {
	return token.IsKeyword(name) || goTaken[name] || javaKeywords[name] || pythonKeywords[name] || pythonTaken[name] ||
		nodeTaken[name] || name == "namespace" || names.IsWindowsDevice(name) || majorVersion.MatchString(name)
}
