#if NET
[module: SkipLocalsInit]
#endif
