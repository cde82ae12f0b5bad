namespace App;

internal static partial class Program
{
    private static void Main()
    {
        Everyday.Run();
        RunLaterCalls();
        CallEveryMember();
    }

    static partial void RunLaterCalls();

    // The test writes this method's body from the members that the release generates.
    static partial void CallEveryMember();
}
