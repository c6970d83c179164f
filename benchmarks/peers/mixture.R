# A Weibull mixture's posterior under fuzzylife's default priors. Prints the seconds for each effective
# draw of the worst parameter, and the medians. Compiling and adapting are not charged.
suppressMessages(library(rjags))
times <- read.csv(commandArgs(TRUE)[1])$time
code <- "model {
  for (k in 1:2) {
    shape[k] ~ dlnorm(0, 1 / 4)
    scale[k] ~ dlnorm(centre, 1 / 16)
    rate[k] <- pow(scale[k], -shape[k])
  }
  ordered ~ dbern(step(scale[2] - scale[1]))
  fraction ~ dunif(0, 1)
  for (i in 1:length(t)) {
    weak[i] ~ dbern(fraction)
    t[i] ~ dweib(shape[2 - weak[i]], rate[2 - weak[i]])
  }
}"
starts <- lapply(1:4, function(i) list(
  shape = c(i / 3, i + 2), scale = c(20 * i, 1000), weak = as.integer(times < 300),
  .RNG.name = "base::Mersenne-Twister", .RNG.seed = i))
data <- list(t = times, centre = mean(log(times)), ordered = 1)
model <- jags.model(textConnection(code), data, starts, n.chains = 4, n.adapt = 300, quiet = TRUE)
seconds <- system.time(
  draws <- coda.samples(model, c("shape", "scale", "fraction"), 1500, progress.bar = "none"))[["elapsed"]]
medians <- apply(as.matrix(draws), 2, median)
cat(seconds / min(effectiveSize(draws)), medians[c("shape[1]", "scale[1]", "shape[2]", "scale[2]", "fraction")], "\n")
