using Variates.Benchmarks;

return args switch
{
    ["peer", string library, string shapesFile] => PeerWorker.Run(library, shapesFile),
    ["words", string source] => WordSource.Run(source),
    _ => Suite.Run(args),
};
