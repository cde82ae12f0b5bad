namespace App;

internal static partial class Program
{
    private static void Main()
    {
        Everyday.Run();
        CallEveryMember();
    }

    // The test writes this method's body from the members that 1.0.0 generates.
    static partial void CallEveryMember();
}
