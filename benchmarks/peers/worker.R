# The worker for R. The script `run` describes the protocol.
shapes_file <- commandArgs(trailingOnly = TRUE)[1]
count <- file.size(shapes_file) / 8
shapes <- readBin(shapes_file, "double", count)
# rgamma draws normal variates, and the default way, inversion, is not R's fastest.
set.seed(1, normal.kind = "Kinderman-Ramage")
reply <- function(line) {
  writeLines(line)
  flush(stdout())
}

reply(paste(getRversion(), RNGkind()[1], RNGkind()[2], sep = ", "))
requests <- file("stdin", "r")
while (length(request <- readLines(requests, 1)) == 1) {
  shape <- if (request == "varying") shapes else as.numeric(request)
  start <- Sys.time()
  values <- rgamma(count, shape)
  seconds <- as.numeric(Sys.time() - start, units = "secs")
  reply(sprintf("%.17g %.17g %.17g", seconds, sum(values), sum(values^2)))
}
