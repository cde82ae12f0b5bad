// An init accessor's signature names this type. Code that was compiled against .NET Standard looks for it here.
#if NET
#pragma warning disable RS0016 // The list of the API is one for all frameworks.
[assembly: TypeForwardedTo(typeof(IsExternalInit))]
#else
namespace System.Runtime.CompilerServices;

internal static class IsExternalInit;
#endif
