namespace Variates.Cli.Laws;

/// <summary>
/// A row of the <see cref="LawTable"/>. Its factory gives a <see cref="Sampler"/>, a law of counts or a
/// <see cref="Dirichlet"/>.
/// </summary>
internal sealed record Law(
    string Name, string Summary, IReadOnlyList<LawParameter> Parameters, Func<LawArguments, object> Factory)
{
    public LawKind Kind { get; init; } = LawKind.Continuous;

    /// <summary>The choices for <c>--method</c>, starting with the default. Most laws have none.</summary>
    public IReadOnlyList<LawMethod> Methods { get; init; } = [];

    /// <summary>Builds the law. Ranges are the library's to check; its complaints are reworded for options.</summary>
    public object Create(LawArguments arguments)
    {
        foreach (LawParameter parameter in Parameters)
        {
            if (parameter.Required && !arguments.Has(parameter))
                throw new UsageException($"{Name} needs {parameter.Option}");

            if (parameter.InsteadOf is { } other && arguments.Has(parameter) && arguments.Has(other))
                throw new UsageException($"give {other.Option} or {parameter.Option}, not both");
        }

        try
        {
            return Factory(arguments);
        }
        catch (ArgumentException error)
        {
            throw new UsageException(Reword(error));
        }
    }

    private string Reword(ArgumentException error)
    {
        string sentence = UsageException.SentenceOf(error);
        if (Parameters.FirstOrDefault(parameter => parameter.LibraryName == error.ParamName) is not { } culprit)
            return sentence;

        return sentence.StartsWith(culprit.LibraryName, StringComparison.Ordinal)
            ? culprit.Option + sentence[culprit.LibraryName.Length..]
            : $"{culprit.Option}: {sentence}";
    }
}
