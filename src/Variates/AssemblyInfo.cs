// The kernels write every scratch buffer before they read it; clearing them first would cost as much as a short fill.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
