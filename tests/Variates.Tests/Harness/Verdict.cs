namespace Variates.Tests.Harness;

/// <summary>What the harness found. It is a value, so that a negative control can assert failure.</summary>
internal sealed record Verdict(string Name, long Draws, IReadOnlyList<Check> Checks)
{
    public bool Passed => Checks.All(check => check.Passed);

    /// <summary>The names of the checks that failed.</summary>
    public IEnumerable<string> Failures => Checks.Where(check => !check.Passed).Select(check => check.Name);

    public void AssertPassed() => Assert.True(Passed, ToString());

    public void AssertFailed() => Assert.False(Passed, ToString());

    public override string ToString() => $"{Name}, {Draws} draws; {string.Join("; ", Checks)}";
}
