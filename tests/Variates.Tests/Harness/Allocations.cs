namespace Variates.Tests.Harness;

internal static class Allocations
{
    /// <summary>
    /// Asserts that some run of <paramref name="work"/>, which must do the same each time, allocates nothing. A first
    /// run may set up buffers, and the runtime now and then charges a thread for its own work.
    /// </summary>
    public static void AssertNone(Action work)
    {
        long bytes = -1;
        for (int run = 0; run < 5 && bytes != 0; run++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            work();
            bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.Equal(0, bytes);
    }
}
