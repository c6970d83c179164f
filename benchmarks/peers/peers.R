# Prints, for each job: its name, its seconds, and the two numbers by which the answers are compared.
suppressMessages({library(survival); library(rjags)})
folder <- commandArgs(TRUE)[1]

timed <- function(name, model) {
  seconds <- median(replicate(3, system.time(fit <<- model())[["elapsed"]]))
  cat(name, seconds, format(c(1 / fit$scale, if (length(coef(fit)) > 1) coef(fit)[2] else exp(coef(fit))), digits = 12), "\n")
}
exact <- read.csv(file.path(folder, "exact-1000000.csv"), colClasses = "numeric")
timed("exact", function() survreg(Surv(time, status) ~ 1, exact))
intervals <- read.csv(file.path(folder, "intervals-1000000.csv"), colClasses = "numeric")
timed("intervals", function() survreg(Surv(lower, upper, type = "interval2") ~ 1, intervals))
covariates <- read.csv(file.path(folder, "covariates-1000000.csv"), colClasses = "numeric")
timed("covariates", function() survreg(Surv(time, status) ~ ., covariates))

# Seconds for each effective draw of the worse parameter; compiling and adapting are not charged.
times <- read.csv("datasets/dental-ceramics.csv")$time
code <- "model {
  for (i in 1:length(t)) { t[i] ~ dweib(shape, rate) }
  shape ~ dgamma(0.001, 0.001)
  rate ~ dgamma(0.001, 0.001)
  scale <- pow(rate, -1 / shape)
}"
starts <- lapply(1:4, function(i) list(shape = i / 2, rate = 1, .RNG.name = "base::Mersenne-Twister", .RNG.seed = i))
model <- jags.model(textConnection(code), list(t = times), starts, n.chains = 4, quiet = TRUE)
seconds <- system.time(draws <- coda.samples(model, c("shape", "scale"), 25000, progress.bar = "none"))[["elapsed"]]
pooled <- as.matrix(draws)
cat("mcmc", seconds / min(effectiveSize(draws)), mean(pooled[, "shape"]), median(pooled[, "scale"]), "\n")
