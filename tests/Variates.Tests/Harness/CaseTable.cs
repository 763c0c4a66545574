namespace Variates.Tests.Harness;

/// <summary>Rows of the table of cases. Every class that implements this is found by reflection.</summary>
internal interface ICaseFamily
{
    IEnumerable<SamplerCase> Cases();
}

/// <summary>Every sampler case. It feeds the harness, the contract tests and the pinned hashes.</summary>
internal static class CaseTable
{
    private static readonly Dictionary<string, (string Family, SamplerCase Case)> Rows = typeof(CaseTable).Assembly
        .GetTypes()
        .Where(type => type.IsClass && type.IsAssignableTo(typeof(ICaseFamily)))
        .SelectMany(type => ((ICaseFamily)Activator.CreateInstance(type)!).Cases().Select(row => (type.Name, row)))
        .ToDictionary(entry => entry.row.Name);

    /// <summary>The names, of one family alone if VARIATES_FAMILY gives the name of its class.</summary>
    public static IEnumerable<string> Names =>
        Environment.GetEnvironmentVariable("VARIATES_FAMILY") is { Length: > 0 } family
            ? Rows.Keys.Where(name => FamilyOf(name) == family)
            : Rows.Keys;

    public static SamplerCase Get(string name) => Rows[name].Case;

    public static string FamilyOf(string name) => Rows[name].Family;

    public static bool Contains(string name) => Rows.ContainsKey(name);
}

/// <summary>Runs a theory once with the name of each row of <see cref="CaseTable"/>, by way of ClassData.</summary>
internal sealed class EveryCase() : TheoryData<string>(CaseTable.Names);
